#ifndef BOOT_SIZE
#define BOOT_SIZE 0xa800
#endif

mcuboot:
  size: BOOT_SIZE
  placement: {before: [mcuboot_primary]}
mcuboot_pad:
  size: 0x200
  placement:
    before: [absent, app]
    align: {start: 0x1000}
mcuboot_primary:
  span: [mcuboot_pad, app]
mcuboot_secondary:
  share_size: mcuboot_primary
  placement:
    after: mcuboot_primary
    align: {start: 0x1000}

settings_storage:
  size: 8K
  placement: {before: end}
  affiliation: disk
  extra_params: {sector_size: 512}

mailbox_sram:
  size: 0x400
  placement: {before: end}

littlefs_storage:
  region: external_flash
  size: 1M
  affiliation: disk
