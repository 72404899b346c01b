/* Reads a derivation as a sceptical student would, and tests every exact equation in it. */
#ifndef TESTS_SUPPORT_READER_H
#define TESTS_SUPPORT_READER_H

#include "explain/commands.h"

/* Returns how many it tested. */
size_t reader_verify(const lf_outcome *outcome, const lf_document *document);

#endif
