flash_primary: {size: 2M, placement_strategy: complex}
