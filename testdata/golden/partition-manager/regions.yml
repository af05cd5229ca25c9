flash_primary:
  size: 0x100000
  placement_strategy: complex
  device: flash_controller
  default_driver_kconfig: CONFIG_SOC_FLASH_NRF
sram_primary:
  base_address: 0x20000000
  size: 0x40000
  placement_strategy: complex
  dynamic_partition: sram_primary
external_flash:
  size: 0x400000
  device: DT_CHOSEN(nordic_pm_ext_flash)
