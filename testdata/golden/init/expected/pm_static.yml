# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash_primary
mcuboot:
  address: 0x8000000
  size: 0x8000
  region: flash_primary
settings_storage:
  address: 0x8008000
  size: 0x8000
  region: flash_primary
EMPTY_0:
  address: 0x8010000
  size: 0x10000
  region: flash_primary
mcuboot_primary:
  address: 0x8020000
  size: 0x80000
  region: flash_primary
  span: [mcuboot_pad, app]
mcuboot_pad:
  address: 0x8020000
  size: 0x800
  region: flash_primary
app:
  address: 0x8020800
  size: 0x7f800
  region: flash_primary
mcuboot_secondary:
  address: 0x80a0000
  size: 0x60000
  region: flash_primary

# Region sram_primary
sram_primary:
  address: 0x20000000
  size: 0x20000
  region: sram_primary
