flash_primary: {base_address: 0x8000000, size: 0x20000, placement_strategy: complex}
