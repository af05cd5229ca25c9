mcuboot:
  size: 0xc000
  placement: {before: [app]}
settings_storage:
  size: 0x2000
  placement: {before: [end]}
