# Runs in each image's own CMake run, once its devicetree and Kconfig are final. That is too late to
# lay anything out (sysbuild/CMakeLists.txt does that), so this part only checks.
cmake_policy(VERSION 3.20)

include(cmake/Checks.cmake)
include(cmake/Files.cmake)

zephyr_get(PMTOOL_IN_SYSBUILD)
zephyr_get(PMTOOL_PARTITION SYSBUILD LOCAL)
if(PMTOOL_PARTITION)
  _pm_zephyr_check_image("${PMTOOL_PARTITION}")
elseif(NOT PMTOOL_IN_SYSBUILD AND NOT CONFIG_PARTITION_MANAGER_ENABLED AND NOT CONFIG_MCUBOOT)
  _pm_zephyr_rule_file(rules "${APPLICATION_SOURCE_DIR}")
  _pm_zephyr_static_file(static "${APPLICATION_SOURCE_DIR}")
  set(unused ${rules} ${static})
  list(JOIN unused " and " unused)
  if(NOT unused)
    message(STATUS "pm: the application has no pm.yml, so the board's partitions stay")
  elseif(SYSBUILD)
    message(FATAL_ERROR
      "${unused} would have no effect: this image loads pm's module, but sysbuild does not. "
      "Name the module in the west manifest or with -DEXTRA_ZEPHYR_MODULES, rather than in the "
      "application's CMakeLists.txt.")
  else()
    message(FATAL_ERROR
      "${unused} would have no effect: pm lays out flash only under sysbuild. "
      "Build with `west build --sysbuild --pristine`.")
  endif()
endif()
