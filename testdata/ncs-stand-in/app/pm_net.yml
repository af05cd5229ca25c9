net_boot:
  size: 0x8800
  placement: {after: [start]}
