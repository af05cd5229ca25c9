a:
  address: 0x1000
  end_address: 0x2000
  placement:
    align:
      start: 0x1
    before:
    - app
  region: flash_primary
  size: 0x1000
app:
  address: 0x2000
  end_address: 0x10000
  region: flash_primary
  size: 0xe000
box:
  address: 0x1000
  end_address: 0x2000
  orig_span:
  - a
  region: flash_primary
  size: 0x1000
  span:
  - a
z:
  address: 0x0
  end_address: 0x1000
  placement:
    align:
      start: 0x2
    before:
    - app
  region: flash_primary
  size: 0x1000
