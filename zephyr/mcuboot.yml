# MCUboot and its slots, for the mode that sysbuild's Kconfig chooses. `pm solve --safe` rounds each
# size up to whole sectors. The image's header needs no partition: Zephyr leaves room for it.

mcuboot:
  size: SB_CONFIG_PMTOOL_MCUBOOT_SIZE
  placement: {before: mcuboot_primary}

mcuboot_primary:
  span: [app]

#if !defined(SB_CONFIG_MCUBOOT_MODE_SINGLE_APP) && !defined(SB_CONFIG_MCUBOOT_MODE_SINGLE_APP_RAM_LOAD)
mcuboot_secondary:
#ifdef SB_CONFIG_PMTOOL_MCUBOOT_LOADER_SIZE
  size: SB_CONFIG_PMTOOL_MCUBOOT_LOADER_SIZE
#else
  share_size: mcuboot_primary
#endif
#ifdef SB_CONFIG_PMTOOL_MCUBOOT_SECONDARY_EXTERNAL
  region: external_flash
#else
  placement: {after: mcuboot_primary}
#endif
#endif

#ifdef SB_CONFIG_PMTOOL_MCUBOOT_SCRATCH_SIZE
mcuboot_scratch:
  size: SB_CONFIG_PMTOOL_MCUBOOT_SCRATCH_SIZE
  placement: {after: [mcuboot_secondary, mcuboot_primary]}
#endif
