# Solves the project's pm.yml at configure time, and makes the result ESP-IDF's partition table.
# docs/esp-idf.md is the manual.
#
# The component manager copies this folder alone and checks it against a hash, so nothing here may
# use pm's other CMake files, or write into this folder.
idf_build_get_property(_pm_non_os_build NON_OS_BUILD)
idf_build_get_property(_pm_bootloader_build BOOTLOADER_BUILD)
if(_pm_non_os_build OR _pm_bootloader_build)
  return()
endif()

if(NOT DEFINED PARTITION_CSV_PATH)
  message(FATAL_ERROR "pm cannot replace the partition table: ESP-IDF's partition_table component "
                      "has not set PARTITION_CSV_PATH. This version of ESP-IDF is not supported.")
endif()

include("${COMPONENT_DIR}/PartitionTable.cmake")
_pm_idf_partition_table(PARTITION_CSV_PATH)
