#define BOOTLOADER_SIZE 0x10000
#define BLOCK 0x10000

flash_table:
  size: 0x8000
  placement: {after: start}
  extra_params:
    sifli_mem: flash2
    sifli_img: ftab

# The bootloader is stored in flash, and copied to RAM to run.
bootloader_image:
  size: BOOTLOADER_SIZE
  placement:
    after: flash_table
    align: {start: BLOCK}
  extra_params:
    sifli_img: bootloader
    sifli_ftab: {name: bootloader, address: [base]}

hcpu_ram_data:
  region: hpsys_ram
  size: 0x20000

flash_boot_loader:
  region: hpsys_ram
  size: BOOTLOADER_SIZE
  extra_params:
    sifli_exec: bootloader
    sifli_ftab: {name: bootloader, address: [xip]}

# The main program runs in place, and takes the flash that is left.
app:
  extra_params:
    sifli_tags: [HCPU_FLASH_CODE]
    sifli_img: main
    sifli_exec: main
    sifli_ftab: {name: main, address: [base, xip]}

fs_region:
  size: 4M
  placement:
    before: kvdb_ble_region
    align: {start: BLOCK}
  extra_params:
    sifli_img: fs_root

kvdb_ble_region:
  size: BLOCK
  placement: {before: end}
