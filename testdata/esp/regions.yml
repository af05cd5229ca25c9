# The module's flash. Change the size, and the OTA slots follow.
flash_primary:
  size: 4M
  placement_strategy: complex
