# The application needs no rule: it gets the flash that is left.
settings:
  size: 0x2000
  placement:
    before: end
    align: {start: 0x1000}
