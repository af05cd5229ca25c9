# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash_primary
mcuboot:
  address: 0x10000000
  size: 0xc000
  region: flash_primary
  extra_params:
    dts_label: mcuboot
    dts_read_only: true
mcuboot_primary:
  address: 0x1000c000
  size: 0x37000
  region: flash_primary
mcuboot_secondary:
  address: 0x10043000
  size: 0x37000
  region: flash_primary
settings_storage:
  address: 0x1007a000
  size: 0x6000
  region: flash_primary
  extra_params:
    dts_label: storage
