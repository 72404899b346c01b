/* Working a file of problems on several threads, with the results in order. */
#ifndef BATCH_H
#define BATCH_H

#include "invocation.h"

exit_status batch_run(const invocation *call);

#endif
