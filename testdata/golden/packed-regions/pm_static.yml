serial: {address: 0x0, size: 0x800, region: upward}
