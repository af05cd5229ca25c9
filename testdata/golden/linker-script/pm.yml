boot: {size: 32K, placement: {after: start}}
boot_sram: {size: 4K, placement: {after: start}}
version: {size: 2K, placement: {before: end}}
