EMPTY_0:
  address: 0xa800
  end_address: 0xb000
  region: flash_primary
  size: 0x800
EMPTY_1:
  address: 0xfd000
  end_address: 0xfe000
  region: flash_primary
  size: 0x1000
app:
  address: 0xb200
  end_address: 0x84000
  region: flash_primary
  size: 0x78e00
external_flash:
  address: 0x100000
  end_address: 0x400000
  region: external_flash
  size: 0x300000
littlefs_storage:
  address: 0x0
  affiliation:
  - disk
  device: DT_CHOSEN(nordic_pm_ext_flash)
  end_address: 0x100000
  region: external_flash
  size: 0x100000
mailbox_sram:
  address: 0x2003fc00
  end_address: 0x20040000
  placement:
    before:
    - end
  region: sram_primary
  size: 0x400
mcuboot:
  address: 0x0
  end_address: 0xa800
  placement:
    before:
    - mcuboot_primary
  region: flash_primary
  size: 0xa800
mcuboot_pad:
  address: 0xb000
  end_address: 0xb200
  placement:
    align:
      start: 0x1000
    before:
    - app
  region: flash_primary
  size: 0x200
mcuboot_primary:
  address: 0xb000
  end_address: 0x84000
  orig_span:
  - mcuboot_pad
  - app
  region: flash_primary
  size: 0x79000
  span:
  - mcuboot_pad
  - app
mcuboot_secondary:
  address: 0x84000
  end_address: 0xfd000
  placement:
    after:
    - mcuboot_primary
    align:
      start: 0x1000
  region: flash_primary
  share_size:
  - mcuboot_primary
  size: 0x79000
settings_storage:
  address: 0xfe000
  affiliation:
  - disk
  end_address: 0x100000
  extra_params:
    sector_size: 0x200
  placement:
    before:
    - end
  region: flash_primary
  size: 0x2000
sram_primary:
  address: 0x20000000
  end_address: 0x2003fc00
  region: sram_primary
  size: 0x3fc00
