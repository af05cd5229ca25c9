# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash_primary
mcuboot:
  address: 0x0
  size: 0xc000
  region: flash_primary
mcuboot_primary:
  address: 0xc000
  size: 0x77000
  region: flash_primary
  span: [mcuboot_pad, app]
mcuboot_pad:
  address: 0xc000
  size: 0x200
  region: flash_primary
mcuboot_primary_app:
  address: 0xc200
  size: 0x76e00
  region: flash_primary
  span: [app]
app:
  address: 0xc200
  size: 0x76e00
  region: flash_primary
  device: flash_controller
  default_driver_kconfig: CONFIG_SOC_FLASH_NRF
mcuboot_secondary:
  address: 0x83000
  size: 0x77000
  region: flash_primary
EMPTY_1:
  address: 0xfa000
  size: 0x1000
  region: flash_primary
calibration:
  address: 0xfb000
  size: 0x1000
  region: flash_primary
  affiliation: [disk, factory]
  extra_params:
    disk_name: CAL
    read_only: true
    sector_size: 0x200
nonsecure_storage:
  address: 0xfc000
  size: 0x2000
  region: flash_primary
  span: [settings_storage]
settings_storage:
  address: 0xfc000
  size: 0x2000
  region: flash_primary
EMPTY_0:
  address: 0xfe000
  size: 0x2000
  region: flash_primary

# Region external_flash
littlefs_storage:
  address: 0x0
  size: 0x100000
  region: external_flash
  device: DT_CHOSEN(nordic_pm_ext_flash)
external_flash:
  address: 0x100000
  size: 0x700000
  region: external_flash
  device: DT_CHOSEN(nordic_pm_ext_flash)

# Region otp
provision:
  address: 0xff8100
  size: 0x100
  region: otp
otp:
  address: 0xff8200
  size: 0x1fc
  region: otp

# Region sram_primary
sram_primary:
  address: 0x20000000
  size: 0x7fc00
  region: sram_primary
retained_sram:
  address: 0x2007fc00
  size: 0x400
  region: sram_primary
