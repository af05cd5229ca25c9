a:
  address: 0xf000
  end_address: 0x10000
  placement:
    after:
    - start
    before:
    - end
  region: flash_primary
  size: 0x1000
app:
  address: 0x0
  end_address: 0xf000
  region: flash_primary
  size: 0xf000
