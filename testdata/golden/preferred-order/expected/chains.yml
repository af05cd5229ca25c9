a:
  address: 0x3000
  end_address: 0x4000
  placement:
    before:
    - app
  region: flash_primary
  size: 0x1000
app:
  address: 0x5000
  end_address: 0x10000
  region: flash_primary
  size: 0xb000
b:
  address: 0x2000
  end_address: 0x3000
  placement:
    before:
    - a
  region: flash_primary
  size: 0x1000
box:
  address: 0x2000
  end_address: 0x3000
  orig_span:
  - b
  region: flash_primary
  size: 0x1000
  span:
  - b
c:
  address: 0x0
  end_address: 0x1000
  placement:
    before:
    - b
  region: flash_primary
  size: 0x1000
d:
  address: 0x4000
  end_address: 0x5000
  placement:
    align:
      start: 0x4
    before:
    - app
  region: flash_primary
  size: 0x1000
e:
  address: 0x1000
  end_address: 0x2000
  placement:
    before:
    - box
  region: flash_primary
  size: 0x1000
