EMPTY_0:
  address: 0x8000
  end_address: 0x20000
  region: flash_primary
  size: 0x18000
EMPTY_1:
  address: 0x110000
  end_address: 0x120000
  region: flash_primary
  size: 0x10000
EMPTY_2:
  address: 0x104040
  end_address: 0x108000
  region: flash_primary
  size: 0x3fc0
app:
  address: 0x20000
  end_address: 0x100000
  region: flash_primary
  size: 0xe0000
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
  address: 0x20000
  end_address: 0x100000
  orig_span:
  - app
  region: flash_primary
  size: 0xe0000
  span:
  - app
mcuboot_secondary:
  address: 0x120000
  end_address: 0x200000
  placement:
    after:
    - mcuboot_primary
  region: flash_primary
  share_size:
  - mcuboot_primary
  size: 0xe0000
serial_number:
  address: 0x104000
  end_address: 0x104040
  placement:
    before:
    - end
  region: flash_primary
  role: data
  size: 0x40
settings_storage:
  address: 0x108000
  end_address: 0x110000
  placement:
    before:
    - end
  region: flash_primary
  size: 0x8000
