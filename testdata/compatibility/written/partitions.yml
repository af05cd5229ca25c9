EMPTY_0:
  address: 0xfe000
  end_address: 0x100000
  region: flash_primary
  size: 0x2000
EMPTY_1:
  address: 0xfa000
  end_address: 0xfb000
  region: flash_primary
  size: 0x1000
app:
  address: 0xc200
  end_address: 0x83000
  region: flash_primary
  size: 0x76e00
calibration:
  address: 0xfb000
  affiliation:
  - disk
  - factory
  end_address: 0xfc000
  extra_params:
    disk_name: CAL
    read_only: true
    sector_size: 0x200
  placement:
    before:
    - settings_storage
  region: flash_primary
  size: 0x1000
external_flash:
  address: 0x100000
  end_address: 0x800000
  region: external_flash
  size: 0x700000
littlefs_storage:
  address: 0x0
  device: DT_CHOSEN(nordic_pm_ext_flash)
  end_address: 0x100000
  region: external_flash
  size: 0x100000
mcuboot:
  address: 0x0
  end_address: 0xc000
  placement:
    before:
    - mcuboot_primary
  region: flash_primary
  size: 0xc000
mcuboot_pad:
  address: 0xc000
  end_address: 0xc200
  placement:
    align:
      start: 0x4000
    before:
    - mcuboot_primary_app
  region: flash_primary
  size: 0x200
mcuboot_primary:
  address: 0xc000
  end_address: 0x83000
  orig_span:
  - mcuboot_pad
  - app
  region: flash_primary
  size: 0x77000
  span:
  - mcuboot_pad
  - app
mcuboot_primary_app:
  address: 0xc200
  end_address: 0x83000
  orig_span:
  - app
  region: flash_primary
  size: 0x76e00
  span:
  - app
mcuboot_secondary:
  address: 0x83000
  end_address: 0xfa000
  placement:
    after:
    - mcuboot_primary
    align:
      start: 0x1000
  region: flash_primary
  share_size:
  - mcuboot_primary
  size: 0x77000
nonsecure_storage:
  address: 0xfc000
  end_address: 0xfe000
  orig_span:
  - settings_storage
  region: flash_primary
  size: 0x2000
  span:
  - settings_storage
otp:
  address: 0xff8200
  end_address: 0xff83fc
  region: otp
  size: 0x1fc
provision:
  address: 0xff8100
  end_address: 0xff8200
  region: otp
  size: 0x100
retained_sram:
  address: 0x2007fc00
  end_address: 0x20080000
  placement:
    before:
    - end
  region: sram_primary
  size: 0x400
settings_storage:
  address: 0xfc000
  end_address: 0xfe000
  inside:
  - nonsecure_storage
  placement:
    align:
      start: 0x4000
    before:
    - end
  region: flash_primary
  size: 0x2000
sram_primary:
  address: 0x20000000
  end_address: 0x2007fc00
  region: sram_primary
  size: 0x7fc00
