a:
  address: 0xe000
  end_address: 0xf000
  placement:
    before:
    - b
  region: flash_primary
  size: 0x1000
app:
  address: 0x0
  end_address: 0xd000
  region: flash_primary
  size: 0xd000
b:
  address: 0xf000
  end_address: 0x10000
  placement:
    after:
    - a
  region: flash_primary
  size: 0x1000
c:
  address: 0xd000
  end_address: 0xe000
  placement:
    before:
    - end
  region: flash_primary
  size: 0x1000
