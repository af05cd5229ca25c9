keys: {size: 0x1000, placement: {before: [end]}}
