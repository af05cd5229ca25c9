# Checks a configured image against the layout that sysbuild solved.
include_guard(GLOBAL)

include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/internal/Executable.cmake")

function(_pm_zephyr_check_image partition)
  zephyr_get(SYSBUILD_NAME)
  zephyr_get(PMTOOL_LAYOUT_DIR)
  zephyr_get(PM_EXECUTABLE)
  set(image "${SYSBUILD_NAME}")
  set(layout "${PMTOOL_LAYOUT_DIR}/partitions.yml")
  file(READ "${PMTOOL_LAYOUT_DIR}/${partition}/partitions.overlay" overlay)

  _pm_zephyr_require("The devicetree of `${image}` does not have the partitions that pm laid out."
    diff "${layout}" "${ZEPHYR_DTS}")
  _pm_zephyr_check_labels("${image}" "${overlay}")
  # Sysbuild's Kconfig gives the mode, and the image's such facts as MCUboot's limit on sectors.
  _pm_zephyr_require("The layout does not suit the Kconfig of `${image}`, which pm cannot see when \
it solves. Change that Kconfig, or give pm the same fact with SB_CONFIG_PMTOOL_OPTIONS."
    check "${layout}" --config "${PMTOOL_LAYOUT_DIR}/../zephyr/.config" --config "${DOTCONFIG}")
  _pm_zephyr_check_link("${image}" "${overlay}")
  file(WRITE "${PMTOOL_LAYOUT_DIR}/checked/${image}" "")
endfunction()

# _pm_zephyr_require(<message> <command of pm> <argument>...): stops with pm's output and the message
# if that command fails.
function(_pm_zephyr_require message name)
  set(arguments "${ARGN}")
  _pm_command(command "${CMAKE_CURRENT_BINARY_DIR}/${name}.args" ${name} arguments)
  execute_process(COMMAND ${command} RESULT_VARIABLE status OUTPUT_VARIABLE log)
  if(NOT status EQUAL 0)
    message(NOTICE "${log}")
    message(FATAL_ERROR "${message} See pm's messages above.")
  endif()
endfunction()

# `pm diff` lets a partition go if no other takes its place, but code would miss it.
function(_pm_zephyr_check_labels image overlay)
  string(REGEX MATCHALL "[A-Za-z0-9_]+: partition@" definitions "${overlay}")
  foreach(definition IN LISTS definitions)
    string(REGEX REPLACE ":.*" "" label "${definition}")
    dt_nodelabel(node NODELABEL ${label})
    if(NOT node)
      message(FATAL_ERROR "The devicetree of `${image}` lacks `${label}`, which pm laid out.")
    endif()
  endforeach()
endfunction()

function(_pm_zephyr_check_link image overlay)
  string(REGEX MATCH "zephyr,code-partition = &([A-Za-z0-9_]+)" ignored "${overlay}")
  set(label "${CMAKE_MATCH_1}")
  dt_nodelabel(node NODELABEL "${label}")
  dt_chosen(chosen PROPERTY zephyr,code-partition)
  if(NOT chosen STREQUAL node)
    message(FATAL_ERROR "`${image}` must link into `${label}`, but an overlay after pm's sets "
                        "zephyr,code-partition to ${chosen}.")
  endif()

  # Zephyr turns the node into these two numbers, unless a board's or the user's Kconfig has others.
  dt_reg_addr(offset PATH "${node}")
  dt_reg_size(size PATH "${node}")
  if(CONFIG_FLASH_BASE_ADDRESS AND offset GREATER_EQUAL CONFIG_FLASH_BASE_ADDRESS)
    math(EXPR offset "${offset} - ${CONFIG_FLASH_BASE_ADDRESS}" OUTPUT_FORMAT HEXADECIMAL)
  endif()
  set(place "`${label}` (offset ${offset}, size ${size})")
  if(CONFIG_FLASH_USES_MAPPED_PARTITION) # The linker script reads the node itself.
    message(STATUS "pm: `${image}` links into ${place}")
  elseif(NOT CONFIG_XIP)
    message(STATUS "pm: `${image}` is stored in ${place}, and does not link there: CONFIG_XIP is off")
  elseif(NOT DEFINED CONFIG_FLASH_LOAD_OFFSET AND offset EQUAL 0)
    message(STATUS "pm: `${image}` links at the start of ${place}; this chip's linker script sets no limit")
  elseif(NOT CONFIG_FLASH_LOAD_OFFSET EQUAL offset
      OR NOT CONFIG_FLASH_LOAD_SIZE GREATER 0 OR CONFIG_FLASH_LOAD_SIZE GREATER size)
    message(FATAL_ERROR
      "`${image}` must link into ${place}, but has CONFIG_FLASH_LOAD_OFFSET=${CONFIG_FLASH_LOAD_OFFSET} "
      "and CONFIG_FLASH_LOAD_SIZE=${CONFIG_FLASH_LOAD_SIZE}. Look for a Kconfig file of the board or "
      "the application that gives them a default.")
  else()
    message(STATUS "pm: `${image}` links into ${place}")
  endif()
endfunction()
