#include <h.h>
#include "autoconf.h"
# if you change this, don't forget the docs
#if defined(A) && (A << 2) / 3 >= 'a' % 7u || __has_include(<h.h>)
a: A /* one */
#elifdef B
#error "no"
#else
  b: CONFIG_X // two
#endif
#line 7 "x"
#undef A
c: __LINE__ __FILE__ __COUNTER__ \
  D
#pragma once
#ifndef A
#define A 0x10
#warning old
#endif
#if __has_include_next(<h.h>)
#include_next <h.h>
#endif
CONFIG_X=y
CONFIG_S="a\"b"
# CONFIG_N is not set
