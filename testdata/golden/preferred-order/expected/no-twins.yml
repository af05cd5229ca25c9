a:
  address: 0x1000
  end_address: 0x2000
  placement:
    after:
    - start
    align:
      start: 0x4
  region: flash_primary
  size: 0x1000
app:
  address: 0x2000
  end_address: 0x10000
  region: flash_primary
  size: 0xe000
b:
  address: 0x0
  end_address: 0x1000
  placement:
    after:
    - start
    align:
      start: 0x4
  region: flash_primary
  size: 0x1000
