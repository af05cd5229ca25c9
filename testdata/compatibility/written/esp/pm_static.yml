# A frozen layout: solving with this static file keeps every address below.
# Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.

# Region flash_primary
nvs:
  address: 0x9000
  size: 0x5000
  region: flash_primary
  extra_params:
    esp_subtype: nvs
    esp_type: data
otadata:
  address: 0xe000
  size: 0x2000
  region: flash_primary
  extra_params:
    esp_subtype: ota
    esp_type: data
ota_0:
  address: 0x10000
  size: 0x12c000
  region: flash_primary
  extra_params:
    esp_subtype: ota_0
    esp_type: app
ota_1:
  address: 0x140000
  size: 0x12c000
  region: flash_primary
  extra_params:
    esp_subtype: ota_1
    esp_type: app
secrets:
  address: 0x26c000
  size: 0x1000
  region: flash_primary
  extra_params:
    esp_flags: encrypted
    esp_subtype: 0x7
    esp_type: 0x40
assets:
  address: 0x26d000
  size: 0x40000
  region: flash_primary
  extra_params:
    esp_flags: readonly
    esp_subtype: spiffs
    esp_type: data
