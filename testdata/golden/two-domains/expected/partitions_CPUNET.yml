app:
  address: 0x1008000
  end_address: 0x1040000
  region: flash_primary
  size: 0x38000
b0n:
  address: 0x1000000
  end_address: 0x1008000
  placement:
    after:
    - start
  region: flash_primary
  size: 0x8000
