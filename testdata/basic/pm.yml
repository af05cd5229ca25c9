#include "autoconf.h"

# The bootloader comes first.
mcuboot:
  size: CONFIG_BOOTLOADER_SIZE
  placement: {after: start}

# The primary slot is an image header and the application, which takes the flash that is left.
mcuboot_pad:
  size: CONFIG_IMAGE_HEADER_SIZE
  placement:
    before: app
    align: {start: CONFIG_FLASH_PAGE_SIZE}

mcuboot_primary:
  span: [mcuboot_pad, app]

# An update is downloaded to a second slot of the same size.
mcuboot_secondary:
  share_size: mcuboot_primary
  placement:
    after: mcuboot_primary
    align: {start: CONFIG_FLASH_PAGE_SIZE}

settings_storage:
  size: CONFIG_SETTINGS_PAGES * CONFIG_FLASH_PAGE_SIZE
  placement:
    before: end
    align: {start: CONFIG_FLASH_PAGE_SIZE}

#ifdef CONFIG_FILE_SYSTEM
littlefs_storage:
  region: external_flash
  size: 6M
#endif
