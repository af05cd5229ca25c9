#define CAT(a, b) a##b
#define STR(x) #x
#define LIST(first, ...) [first __VA_OPT__(, CAT(n, __VA_ARGS__))]
#define GNU(f, rest...) f(0, ## rest)
#define SELF SELF + CAT(SE, LF)
a: LIST(1) LIST(STR("q" 'c'), 2) GNU(CAT,
  3) SELF
