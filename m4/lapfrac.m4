# LAPFRAC_REQUIRE(NAME, DEBIAN-PACKAGE, HEADER, FUNCTION, LIBRARIES)
# Adds a library to LIBS, or stops and names its package.
AC_DEFUN([LAPFRAC_REQUIRE], [
    lapfrac_found=yes
    AC_CHECK_HEADER([$3], [], [lapfrac_found=no])
    AC_SEARCH_LIBS([$4], [$5], [], [lapfrac_found=no])
    AS_IF([test "$lapfrac_found" = no], [AC_MSG_ERROR([$1 is missing; on Debian, install $2])])
])
