# Stands in for find_package(Zephyr) in an image: the devicetree, then Kconfig, then the modules.
include("${CMAKE_CURRENT_LIST_DIR}/Functions.cmake")
zephyr_get(BOARD)
include("${CMAKE_CURRENT_LIST_DIR}/Board.cmake")
set(APPLICATION_SOURCE_DIR "${CMAKE_SOURCE_DIR}")
set(out "${CMAKE_BINARY_DIR}/zephyr")
set(ZEPHYR_DTS "${out}/zephyr.dts")
set(DOTCONFIG "${out}/.config")
file(MAKE_DIRECTORY "${out}")

if(NOT DEFINED DTC_OVERLAY_FILE AND EXISTS "${CMAKE_SOURCE_DIR}/app.overlay")
  set(DTC_OVERLAY_FILE app.overlay)
endif()
zephyr_get(EXTRA_DTC_OVERLAY_FILE SYSBUILD LOCAL)
set(sources "${CMAKE_CURRENT_LIST_DIR}/../boards/${BOARD}.dts" ${DTC_OVERLAY_FILE} ${EXTRA_DTC_OVERLAY_FILE})
list(TRANSFORM sources PREPEND "-include;")
execute_process(
  COMMAND gcc -E -x assembler-with-cpp -nostdinc -undef ${sources} -MD -MF "${ZEPHYR_DTS}.d"
          -o "${ZEPHYR_DTS}.pre" "${CMAKE_CURRENT_LIST_DIR}/empty.c"
  WORKING_DIRECTORY "${CMAKE_SOURCE_DIR}" COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND dtc -q -@ -I dts -O dtb -o "${ZEPHYR_DTS}.dtb" "${ZEPHYR_DTS}.pre"
  COMMAND_ERROR_IS_FATAL ANY)
file(READ "${ZEPHYR_DTS}.pre" tree)
file(WRITE "${ZEPHYR_DTS}" "${tree}")

# Without USE_DT_CODE_PARTITION an image links at 0. Here prj.conf has the last word on any symbol.
if(EXISTS "${DOTCONFIG}.sysbuild")
  import_kconfig("${DOTCONFIG}.sysbuild")
endif()
set(offset 0)
set(size 0)
if(CONFIG_USE_DT_CODE_PARTITION)
  dt_chosen(node PROPERTY zephyr,code-partition)
  dt_reg_addr(offset PATH "${node}")
  dt_reg_size(size PATH "${node}")
endif()
file(READ "${CMAKE_SOURCE_DIR}/prj.conf" conf)
file(WRITE "${DOTCONFIG}"
  "CONFIG_XIP=y\nCONFIG_FLASH_LOAD_OFFSET=${offset}\nCONFIG_FLASH_LOAD_SIZE=${size}\n${conf}")
import_kconfig("${DOTCONFIG}")

zephyr_get(EXTRA_ZEPHYR_MODULES)
if(EXISTS "${EXTRA_ZEPHYR_MODULES}/zephyr/module.yml")
  add_subdirectory("${EXTRA_ZEPHYR_MODULES}/zephyr" modules/pm)
endif()
