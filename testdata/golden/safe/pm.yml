mcuboot:
  size: 32K
  placement: {before: mcuboot_primary}
mcuboot_primary:
  span: [app]                      # `app` takes what is left
mcuboot_secondary:
  share_size: mcuboot_primary
  placement: {after: mcuboot_primary}
settings_storage:
  size: 8K
  placement: {before: end}
crash_log:
  size: 3K
  placement: {after: mcuboot_primary}
serial_number:
  role: data
  size: 64
  placement: {before: end}
#ifdef SCRATCH
mcuboot_scratch:
  size: 4K
  placement: {after: mcuboot_secondary}
#endif
