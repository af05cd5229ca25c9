# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash_primary
mcuboot:
  address: 0x0
  size: 0xa800
  region: flash_primary
EMPTY_0:
  address: 0xa800
  size: 0x800
  region: flash_primary
mcuboot_primary:
  address: 0xb000
  size: 0x79000
  region: flash_primary
  span: [mcuboot_pad, app]
mcuboot_pad:
  address: 0xb000
  size: 0x200
  region: flash_primary
app:
  address: 0xb200
  size: 0x78e00
  region: flash_primary
  device: flash_controller
  default_driver_kconfig: CONFIG_SOC_FLASH_NRF
mcuboot_secondary:
  address: 0x84000
  size: 0x79000
  region: flash_primary
EMPTY_1:
  address: 0xfd000
  size: 0x1000
  region: flash_primary
settings_storage:
  address: 0xfe000
  size: 0x2000
  region: flash_primary
  affiliation: [disk]
  extra_params:
    sector_size: 0x200

# Region external_flash
littlefs_storage:
  address: 0x0
  size: 0x100000
  region: external_flash
  device: DT_CHOSEN(nordic_pm_ext_flash)
  affiliation: [disk]
external_flash:
  address: 0x100000
  size: 0x300000
  region: external_flash
  device: DT_CHOSEN(nordic_pm_ext_flash)

# Region sram_primary
sram_primary:
  address: 0x20000000
  size: 0x3fc00
  region: sram_primary
mailbox_sram:
  address: 0x2003fc00
  size: 0x400
  region: sram_primary
