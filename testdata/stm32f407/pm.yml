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
