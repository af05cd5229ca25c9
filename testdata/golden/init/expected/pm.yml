# yaml-language-server: $schema=pm.schema.json
# Rules for the flash layout of the chip in regions.yml. To turn them into addresses:
#   pm solve --safe --swap move
# The application, `app`, needs no rule: it takes the flash that is left.
# The sectors differ in size, so only --safe fits the partitions to them.
# The bootloader comes first. Raise the size if your build of it needs more.
mcuboot:
  size: 32K
  placement: {after: start}
# The primary slot is MCUboot's image header and the application. Sign with this size as the
# header size. It aligns the vector table behind it on any Cortex-M; on many, 0x200 will do.
mcuboot_pad:
  size: 0x800
  placement:
    before: app
    align: {start: 16K}
mcuboot_primary:
  span: [mcuboot_pad, app]
# An update is downloaded to a second slot of the same size.
mcuboot_secondary:
  share_size: mcuboot_primary
  placement:
    after: mcuboot_primary
    align: {start: 16K}
# Data that outlives an update. It needs two sectors: one holds the data while the other is erased.
settings_storage:
  size: 32K
  placement:
    before: end
    align: {start: 16K}
