boot: {address: 0x8000000, size: 0xffe0, region: flash_primary}
header: {address: 0x800ffe0, size: 0x10, region: flash_primary}
app: {address: 0x800fff0, size: 0x10010, region: flash_primary}
slot: {address: 0x800ffe0, size: 0x10020, region: flash_primary, span: [header, app]}
