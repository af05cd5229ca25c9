app:
  address: 0x0
  end_address: 0xff000
  region: flash_primary
  size: 0xff000
keys:
  address: 0xff000
  end_address: 0x100000
  placement:
    before:
    - end
  region: flash_primary
  size: 0x1000
