app:
  address: 0x0
  end_address: 0x10000
  region: flash_primary
  size: 0x10000
both:
  address: 0x1d000
  end_address: 0x20000
  orig_span:
  - down_a
  - down_b
  region: downward
  size: 0x3000
  span:
  - down_a
  - down_b
down_a:
  address: 0x1d000
  end_address: 0x1f000
  region: downward
  size: 0x2000
down_b:
  address: 0x1f000
  end_address: 0x20000
  region: downward
  size: 0x1000
downward:
  address: 0x10000
  end_address: 0x1d000
  region: downward
  size: 0xd000
pinned:
  address: 0x3000
  end_address: 0x4000
  region: upward
  size: 0x1000
serial:
  address: 0x0
  end_address: 0x800
  region: upward
  size: 0x800
up_a:
  address: 0x4000
  end_address: 0x6000
  region: upward
  size: 0x2000
up_b:
  address: 0x800
  end_address: 0x1800
  region: upward
  size: 0x1000
up_c:
  address: 0x6000
  end_address: 0x6400
  region: upward
  size: 0x400
upward:
  address: 0x6400
  end_address: 0x10000
  region: upward
  size: 0x9c00
