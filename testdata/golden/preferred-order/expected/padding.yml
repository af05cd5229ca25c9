EMPTY_0:
  address: 0x100
  end_address: 0x1000
  region: flash_primary
  size: 0xf00
EMPTY_1:
  address: 0x1100
  end_address: 0x1800
  region: flash_primary
  size: 0x700
EMPTY_2:
  address: 0xff80
  end_address: 0x10000
  region: flash_primary
  size: 0x80
EMPTY_3:
  address: 0xfc00
  end_address: 0xfe00
  region: flash_primary
  size: 0x200
EMPTY_4:
  address: 0xe800
  end_address: 0xfb00
  region: flash_primary
  size: 0x1300
a:
  address: 0x0
  end_address: 0x100
  placement:
    after:
    - start
  region: flash_primary
  size: 0x100
app:
  address: 0x1800
  end_address: 0x8000
  region: flash_primary
  size: 0x6800
b:
  address: 0x1000
  end_address: 0x1100
  placement:
    after:
    - a
    align:
      start: 0x1000
    align_next: 0x800
  region: flash_primary
  size: 0x100
c:
  address: 0xfb00
  end_address: 0xfc00
  placement:
    align:
      end: 0x400
    before:
    - d
  region: flash_primary
  size: 0x100
d:
  address: 0xfe00
  end_address: 0xff80
  placement:
    align:
      start: 0x200
    before:
    - end
  region: flash_primary
  size: 0x180
twin:
  address: 0x8000
  end_address: 0xe800
  placement:
    after:
    - app
    align:
      start: 0x1000
  region: flash_primary
  share_size:
  - app
  size: 0x6800
