app:
  address: 0x1008a00
  end_address: 0x1040000
  region: flash_primary
  size: 0x37600
b0n:
  address: 0x1000000
  end_address: 0x1008780
  placement:
    after:
    - start
  region: flash_primary
  size: 0x8780
b0n_container:
  address: 0x1000000
  end_address: 0x1008a00
  orig_span:
  - b0n
  - provision
  region: flash_primary
  size: 0x8a00
  span:
  - b0n
  - provision
provision:
  address: 0x1008780
  end_address: 0x1008a00
  placement:
    after:
    - b0n
  region: flash_primary
  size: 0x280
sram_primary:
  address: 0x21000000
  end_address: 0x21010000
  region: sram_primary
  size: 0x10000
