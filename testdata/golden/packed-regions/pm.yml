up_b: {size: 0x1000, region: upward}
up_a: {size: 0x2000, region: upward}
pinned: {size: 0x1000, region: upward, address: 0x3000}
up_c: {size: 0x400, region: upward}
down_b: {size: 0x1000, region: downward}
down_a: {size: 0x2000, region: downward}
both: {span: [down_a, down_b], region: downward}
