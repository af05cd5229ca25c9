# An ESP-IDF layout whose two equal OTA slots take all the flash that is left.

# The bootloader and the partition table, which need no rows.
boot:
  size: 0x9000
  placement: {after: start}
  extra_params: {esp_type: none}

nvs:
  size: 24K
  placement: {after: boot}
  extra_params: {esp_type: data, esp_subtype: nvs}

otadata:
  size: 8K
  placement: {after: nvs}
  extra_params: {esp_type: data, esp_subtype: ota}

nvs_keys:
  size: 4K
  placement: {after: otadata}
  extra_params: {esp_type: data, esp_subtype: nvs_keys, esp_flags: encrypted}

# `app` has no size: it takes what is left, and shares that with `app_1`.
app:
  placement: {align: {start: 64K}}
  extra_params: {esp_type: app, esp_subtype: ota_0}

app_1:
  share_size: app
  placement: {after: app, align: {start: 64K}}
  extra_params: {esp_type: app, esp_subtype: ota_1}

storage:
  size: 256K
  placement: {before: end}
  extra_params: {esp_type: data, esp_subtype: littlefs}
