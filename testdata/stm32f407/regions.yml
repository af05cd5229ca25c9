flash_primary:
  base_address: 0x8000000
  size: 1M
  erase_size: 4x16K,64K,7x128K
  placement_strategy: complex
