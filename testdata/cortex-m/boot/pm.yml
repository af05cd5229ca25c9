#include "sizes.h"

boot:
  size: BOOT_SIZE
  placement:
    after: start
