a:
  address: 0x2000
  end_address: 0x3000
  inside:
  - box
  placement:
    align:
      start: 0x1
    before:
    - app
  region: flash_primary
  size: 0x1000
app:
  address: 0x3000
  end_address: 0x10000
  region: flash_primary
  size: 0xd000
b:
  address: 0x1000
  end_address: 0x2000
  placement:
    align:
      start: 0x2
    before:
    - app
  region: flash_primary
  size: 0x1000
box:
  address: 0x0
  end_address: 0x3000
  orig_span:
  - c
  - b
  - a
  region: flash_primary
  size: 0x3000
  span:
  - c
  - b
  - a
c:
  address: 0x0
  end_address: 0x1000
  placement:
    align:
      start: 0x4
    before:
    - app
  region: flash_primary
  size: 0x1000
