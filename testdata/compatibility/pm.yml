#ifndef BOOT_SIZE
#define BOOT_SIZE 0xc000
#endif

mcuboot:
  size: BOOT_SIZE
  placement: {before: [mcuboot_primary]}
mcuboot_pad:
  size: 0x200
  placement:
    before: [mcuboot_primary_app]
    align: {start: 0x4000}
mcuboot_primary_app:
  span: [app]
mcuboot_primary:
  span: [mcuboot_pad, mcuboot_primary_app]
mcuboot_secondary:
  share_size: [mcuboot_primary]
  placement:
    after: mcuboot_primary
    align: {start: 0x1000}

settings_storage:
  size: 0x2000
  placement: {before: [end], align: {start: 0x4000}}
  inside: [nonsecure_storage]
nonsecure_storage:
  span: []
calibration:
  size: 0x1000
  placement: {before: [settings_storage]}
  affiliation: [disk, factory]
  extra_params: {sector_size: 512, disk_name: CAL, read_only: true}

retained_sram:
  size: 0x400
  placement: {before: end}
provision:
  region: otp
  size: 0x100
littlefs_storage:
  region: external_flash
  size: 0x100000
