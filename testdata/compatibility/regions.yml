flash_primary:
  size: 0x100000
  placement_strategy: complex
  device: flash_controller
  default_driver_kconfig: CONFIG_SOC_FLASH_NRF
sram_primary:
  base_address: 0x20000000
  size: 0x80000
  placement_strategy: complex
  dynamic_partition: sram_primary
otp:
  base_address: 0xff8100
  size: 0x2fc
  placement_strategy: start_to_end
external_flash:
  size: 0x800000
  device: DT_CHOSEN(nordic_pm_ext_flash)
