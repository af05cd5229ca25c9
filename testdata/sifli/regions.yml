# An SF32LB52X with 16 MiB of NOR flash.
flash_primary:
  base_address: 0x12000000
  size: 0x1000000
  placement_strategy: complex
hpsys_ram:
  base_address: 0x20000000
  size: 0x80000
