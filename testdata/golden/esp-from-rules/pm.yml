boot: {size: 0x9000, placement: {after: start}, extra_params: {esp_type: none}}
nvs: {size: 20K, placement: {after: boot}, extra_params: {esp_type: data, esp_subtype: nvs}}
app:
  placement: {align: {start: 64K}}
  extra_params: {esp_type: app, esp_subtype: factory, esp_flags: encrypted}
logs: {size: 128K, placement: {before: end}}
