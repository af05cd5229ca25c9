b0n:
  size: 0x8780
  placement: {after: start}
provision:
  size: 0x280
  placement: {after: b0n}
b0n_container:
  span: [b0n, provision]
