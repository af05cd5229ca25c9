# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash_primary
mcuboot:
  address: 0x8000000
  size: 0x10000
  region: flash_primary
  extra_params:
    dts_label: mcuboot
    dts_read_only: true
mcuboot_primary:
  address: 0x8010000
  size: 0x34000
  region: flash_primary
  extra_params:
    dts_code: true
    dts_label: image-0
mcuboot_secondary:
  address: 0x8044000
  size: 0x34000
  region: flash_primary
  extra_params:
    dts_label: image-1
settings_storage:
  address: 0x8078000
  size: 0x8000
  region: flash_primary
  extra_params:
    dts_label: storage
