flash_primary:
  base_address: 0x0
  default_driver_kconfig: ''
  device: ''
  dynamic_partition: null
  name: flash_primary
  placement_strategy: complex
  size: 0x200000
