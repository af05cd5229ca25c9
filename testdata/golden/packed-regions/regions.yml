flash_primary: {size: 0x10000, placement_strategy: complex}
upward: {size: 0x10000, placement_strategy: start_to_end}
downward: {base_address: 0x10000, size: 0x10000, placement_strategy: end_to_start}
