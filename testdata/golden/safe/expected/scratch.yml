EMPTY_0:
  address: 0x10000
  end_address: 0x20000
  region: flash_primary
  size: 0x10000
EMPTY_1:
  address: 0x1e0000
  end_address: 0x1ffec0
  region: flash_primary
  size: 0x1fec0
app:
  address: 0x20000
  end_address: 0xe0000
  region: flash_primary
  size: 0xc0000
crash_log:
  address: 0xe0000
  end_address: 0x100000
  placement:
    after:
    - mcuboot_primary
  region: flash_primary
  size: 0x20000
keys:
  address: 0x1fff00
  end_address: 0x200000
  region: flash_primary
  role: data
  size: 0x100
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
  end_address: 0xe0000
  orig_span:
  - app
  region: flash_primary
  size: 0xc0000
  span:
  - app
mcuboot_scratch:
  address: 0x1c0000
  end_address: 0x1e0000
  placement:
    after:
    - mcuboot_secondary
  region: flash_primary
  size: 0x20000
mcuboot_secondary:
  address: 0x100000
  end_address: 0x1c0000
  placement:
    after:
    - mcuboot_primary
  region: flash_primary
  share_size:
  - mcuboot_primary
  size: 0xc0000
serial_number:
  address: 0x1ffec0
  end_address: 0x1fff00
  placement:
    before:
    - end
  region: flash_primary
  role: data
  size: 0x40
settings_storage:
  address: 0x8000
  end_address: 0x10000
  placement:
    before:
    - end
  region: flash_primary
  size: 0x8000
