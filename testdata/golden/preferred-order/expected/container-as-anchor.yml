a:
  address: 0x0
  end_address: 0x1000
  placement:
    before:
    - slot
  region: flash_primary
  size: 0x1000
alias:
  address: 0x2000
  end_address: 0xd000
  orig_span:
  - app
  region: flash_primary
  size: 0xb000
  span:
  - app
app:
  address: 0x2000
  end_address: 0xd000
  region: flash_primary
  size: 0xb000
b:
  address: 0xe000
  end_address: 0xf000
  placement:
    after:
    - slot
  region: flash_primary
  size: 0x1000
c:
  address: 0xd000
  end_address: 0xe000
  placement:
    after:
    - alias
  region: flash_primary
  size: 0x1000
d:
  address: 0xf000
  end_address: 0x10000
  placement:
    after:
    - app
  region: flash_primary
  size: 0x1000
head:
  address: 0x1000
  end_address: 0x2000
  placement:
    before:
    - app
  region: flash_primary
  size: 0x1000
slot:
  address: 0x1000
  end_address: 0xd000
  orig_span:
  - head
  - app
  region: flash_primary
  size: 0xc000
  span:
  - head
  - app
