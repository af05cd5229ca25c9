EMPTY_0:
  address: 0x8040
  end_address: 0xc000
  region: flash_primary
  size: 0x3fc0
app:
  address: 0xc000
  end_address: 0x100000
  region: flash_primary
  size: 0xf4000
crash_log:
  address: 0x100000
  end_address: 0x104000
  placement:
    after:
    - mcuboot_primary
  region: flash_primary
  size: 0x4000
mcuboot:
  address: 0x0
  end_address: 0x8000
  placement:
    before:
    - mcuboot_primary
  region: flash_primary
  size: 0x8000
mcuboot_primary:
  address: 0xc000
  end_address: 0x100000
  orig_span:
  - app
  region: flash_primary
  size: 0xf4000
  span:
  - app
mcuboot_secondary:
  address: 0x10c000
  end_address: 0x200000
  placement:
    after:
    - mcuboot_primary
  region: flash_primary
  share_size:
  - mcuboot_primary
  size: 0xf4000
serial_number:
  address: 0x8000
  end_address: 0x8040
  placement:
    before:
    - end
  region: flash_primary
  role: data
  size: 0x40
settings_storage:
  address: 0x104000
  end_address: 0x10c000
  placement:
    before:
    - end
  region: flash_primary
  size: 0x8000
