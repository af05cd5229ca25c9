b0n: {size: 0x8000, placement: {after: [start]}}
