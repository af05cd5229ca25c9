flash_primary: {base_address: 0x8000000, size: 256K}
sram_primary: {base_address: 0x20000000, size: 64K}
