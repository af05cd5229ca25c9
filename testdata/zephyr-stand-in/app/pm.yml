storage_partition:
  size: 0x4000
  placement: {before: end}
