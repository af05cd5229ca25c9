# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash2
main:
  address: 0x12020000
  size: 0x300000
  region: flash2
  extra_params:
    sifli_name: main
    sifli_tags: []
    sifli_type:
    - app_img
    - app_exec
    sifli_version: 0x2
kvdb_prefs_region:
  address: 0x12320000
  size: 0x4000
  region: flash2
  extra_params:
    sifli_custom:
      PREFS_SLOTS: 0x4
    sifli_tags:
    - KVDB_PREFS_REGION
    sifli_version: 0x2

# Region hpsys_ram
hcpu_ram_data:
  address: 0x20000000
  size: 0x6bc00
  region: hpsys_ram
  extra_params:
    sifli_tags:
    - HCPU_RAM_DATA
    sifli_version: 0x2
