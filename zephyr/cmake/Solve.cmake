# Runs `pm solve --safe` for sysbuild.
include_guard(GLOBAL)

include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/internal/Arguments.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/internal/Executable.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/internal/Results.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Images.cmake")

# Writes the layout into <out>, and each image's overlay into <out>/<its partition>. Any of the last
# three files may be empty.
function(_pm_zephyr_solve out tree images rules static shipped)
  set(arguments "")
  _pm_append(arguments --safe --dts "${tree}" --config "${DOTCONFIG}" --out "${out}"
    --overlay "${out}/partitions.overlay" --depfile "${out}/pm.d")
  _pm_append_option(arguments --static "${static}")
  _pm_append_option(arguments --against "${shipped}")
  foreach(image IN LISTS images)
    _pm_zephyr_partition(partition ${image})
    _pm_append(arguments --image ${partition})
  endforeach()
  if(SB_CONFIG_PMTOOL_MCUBOOT_RULES)
    cmake_path(SET defaults NORMALIZE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../mcuboot.yml")
    _pm_append(arguments "${defaults}")
  endif()
  if(rules)
    _pm_zephyr_warn_of_image_symbols("${rules}")
    _pm_append(arguments "${rules}")
  endif()
  separate_arguments(options UNIX_COMMAND "${SB_CONFIG_PMTOOL_OPTIONS}")
  list(APPEND arguments ${options})

  _pm_command(command "${out}/solve.args" solve arguments)
  execute_process(COMMAND ${command} WORKING_DIRECTORY "${APP_DIR}" RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR
      "pm could not lay out the partitions (exit status ${status}); see its messages above. "
      "An option that they name goes into SB_CONFIG_PMTOOL_OPTIONS in sysbuild.conf, except that "
      "MCUboot's mode is chosen there with SB_CONFIG_MCUBOOT_MODE_*.")
  endif()
  _pm_read_depfile(inputs "${out}/pm.d" "${APP_DIR}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${inputs}")
endfunction()

# An image's Kconfig depends on its devicetree, and so on the layout. `#ifdef CONFIG_NVS` in a rule
# file is therefore never true, and would drop a partition unnoticed.
function(_pm_zephyr_warn_of_image_symbols rules)
  file(STRINGS "${rules}" conditions REGEX "^[ \t]*#[ \t]*(el)?if(n?def)?[ \t(!]")
  if("${conditions}" MATCHES "[^A-Za-z0-9_](CONFIG_[A-Za-z0-9_]+)")
    message(WARNING
      "${rules} tests ${CMAKE_MATCH_1}, but no image's Kconfig exists yet when pm lays out the "
      "flash. Test a symbol of sysbuild (SB_CONFIG_*) instead.")
  endif()
endfunction()
