flash_primary: {size: 0x10000, placement_strategy: complex}
