a:
  address: 0xd000
  end_address: 0xe000
  placement:
    after:
    - app
  region: flash_primary
  size: 0x1000
app:
  address: 0x1000
  end_address: 0xd000
  region: flash_primary
  size: 0xc000
b:
  address: 0xf000
  end_address: 0x10000
  placement:
    after:
    - a
  region: flash_primary
  size: 0x1000
c:
  address: 0xe000
  end_address: 0xf000
  placement:
    before:
    - end
  region: flash_primary
  size: 0x1000
d:
  address: 0x0
  end_address: 0x1000
  placement:
    after:
    - start
  region: flash_primary
  size: 0x1000
pair:
  address: 0xd000
  end_address: 0xf000
  orig_span:
  - a
  - c
  region: flash_primary
  size: 0x2000
  span:
  - a
  - c
