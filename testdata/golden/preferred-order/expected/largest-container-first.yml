a:
  address: 0x2000
  end_address: 0x6000
  placement:
    align:
      start: 0x1
    before:
    - app
  region: flash_primary
  size: 0x4000
app:
  address: 0x6000
  end_address: 0x10000
  region: flash_primary
  size: 0xa000
b:
  address: 0x0
  end_address: 0x1000
  placement:
    align:
      start: 0x2
    before:
    - app
  region: flash_primary
  size: 0x1000
c:
  address: 0x1000
  end_address: 0x2000
  placement:
    align:
      start: 0x4
    before:
    - app
  region: flash_primary
  size: 0x1000
one:
  address: 0x2000
  end_address: 0x6000
  orig_span:
  - a
  region: flash_primary
  size: 0x4000
  span:
  - a
two:
  address: 0x0
  end_address: 0x2000
  orig_span:
  - b
  - c
  region: flash_primary
  size: 0x2000
  span:
  - b
  - c
