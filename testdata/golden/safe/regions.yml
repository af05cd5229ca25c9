flash_primary: {size: 2M, erase_size: "4x16K,64K,7x128K,4x16K,64K,7x128K", placement_strategy: complex}
