# pm's CMake package. docs/cmake.md is its manual.
#
# The pm_add_*() functions only take notes, in global properties, so any folder may call them.
# pm_solve() then runs pm once and hands out the results.
if(CMAKE_VERSION VERSION_LESS 3.20)
  message(FATAL_ERROR "pm's CMake package needs CMake 3.20 or later.")
endif()
include_guard(GLOBAL)
cmake_policy(PUSH)
cmake_policy(VERSION 3.20)

include("${CMAKE_CURRENT_LIST_DIR}/internal/Arguments.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Device.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Executable.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Inputs.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Results.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/StaticFile.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Targets.cmake")

# pm_add_rules(<file>... [INCLUDE_DIRECTORIES <folder>...] [CONFIG <.config>])
function(pm_add_rules)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "CONFIG" "INCLUDE_DIRECTORIES")
  set(files "${arg_UNPARSED_ARGUMENTS}")
  unset(arg_UNPARSED_ARGUMENTS)
  _pm_check_call(pm_add_rules)
  if(files STREQUAL "")
    message(FATAL_ERROR "pm_add_rules() needs a rule file.")
  endif()
  foreach(file IN LISTS files)
    _pm_note_rule_file("${file}" "${arg_INCLUDE_DIRECTORIES}" "${arg_CONFIG}")
  endforeach()
endfunction()

# The name that Partition Manager's manual gives to pm_add_rules().
function(add_partition_manager_config file)
  pm_add_rules("${file}")
endfunction()

# pm_add_image(<partition> [TARGET <executable>] [LINKER_SCRIPT <file>] [MEMORY_SCRIPT <name>]
#              [HEX_FILE <file>])
function(pm_add_image name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "TARGET;LINKER_SCRIPT;MEMORY_SCRIPT;HEX_FILE" "")
  _pm_check_call(pm_add_image)
  _pm_note_name(pm_add_image _PM_IMAGES "${name}")
  if(NOT DEFINED arg_TARGET AND TARGET "${name}")
    set(arg_TARGET "${name}")
  endif()
  if(DEFINED arg_TARGET AND NOT TARGET "${arg_TARGET}")
    message(FATAL_ERROR "pm_add_image(${name}): there is no target `${arg_TARGET}` yet.")
  elseif(NOT DEFINED arg_TARGET AND (DEFINED arg_LINKER_SCRIPT OR NOT DEFINED arg_HEX_FILE))
    message(FATAL_ERROR "pm_add_image(${name}): there is no target `${name}` yet. Name the image's "
                        "executable with TARGET, or give a prebuilt image with HEX_FILE alone.")
  elseif(arg_MEMORY_SCRIPT MATCHES "[/\\]|^linker\\.ld$")
    message(FATAL_ERROR "pm_add_image(${name}): MEMORY_SCRIPT takes a file name for pm to write, such "
                        "as memory.ld, without a folder. The name linker.ld is taken.")
  endif()
  _pm_make_absolute(arg_LINKER_SCRIPT arg_HEX_FILE)
  foreach(key IN ITEMS TARGET LINKER_SCRIPT MEMORY_SCRIPT HEX_FILE)
    set_property(GLOBAL PROPERTY _PM_IMAGE_${name}_${key} "${arg_${key}}")
  endforeach()
endfunction()

# pm_add_region(<name> SIZE <bytes> [BASE_ADDRESS <address>] [PLACEMENT_STRATEGY <strategy>]
#               [DYNAMIC_PARTITION <name>] [DEVICE <text>] [DEFAULT_DRIVER_KCONFIG <symbol>]
#               [ERASE_SIZE <sectors>] [WRITE_SIZE <bytes>] [SECURE_GRANULE <bytes>]
#               [PROTECT_BLOCK <bytes>])
function(pm_add_region name)
  set(keys SIZE BASE_ADDRESS PLACEMENT_STRATEGY DYNAMIC_PARTITION DEVICE DEFAULT_DRIVER_KCONFIG
    ERASE_SIZE WRITE_SIZE SECURE_GRANULE PROTECT_BLOCK)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "${keys}" "")
  _pm_check_call(pm_add_region)
  _pm_note_name(pm_add_region _PM_REGIONS "${name}")
  if(NOT DEFINED arg_SIZE)
    message(FATAL_ERROR "pm_add_region(${name}) needs a SIZE.")
  endif()
  set(yaml "# From ${CMAKE_CURRENT_LIST_FILE}\n'${name}':\n")
  foreach(key IN LISTS keys)
    if(DEFINED arg_${key})
      string(TOLOWER "${key}" field)
      string(REPLACE "'" "''" value "${arg_${key}}")
      string(APPEND yaml "  ${field}: '${value}'\n")
    endif()
  endforeach()
  set_property(GLOBAL APPEND_STRING PROPERTY _PM_REGIONS_YAML "${yaml}")
endfunction()

# pm_solve([<keyword of internal/Device.cmake>...] [REGIONS_FILE <file>] [CONFIG <.config>]
#          [INCLUDE_DIRECTORIES <folder>...] [DEFINES <name[=value]>...]
#          [BOARD <name>] [REVISION <revision>] [OVERLAY <file>] [ALLOW_OUTSIDE]
#          [OPTIONS <argument of pm solve>...])
function(pm_solve)
  _pm_device_keywords()
  cmake_parse_arguments(PARSE_ARGV 0 arg "${flags};ALLOW_OUTSIDE"
    "${values};REGIONS_FILE;CONFIG;BOARD;REVISION;OVERLAY" "${lists};INCLUDE_DIRECTORIES;DEFINES;OPTIONS")
  _pm_check_call(pm_solve)
  set(out "${CMAKE_BINARY_DIR}/pm")
  _pm_executable(pm)

  _pm_make_absolute(arg_REGIONS_FILE arg_CONFIG)
  if(DEFINED arg_OVERLAY)
    cmake_path(ABSOLUTE_PATH arg_OVERLAY BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  endif()
  _pm_choose_regions_file(regions "${arg_REGIONS_FILE}" "${arg_SOC}" "${out}/pm_add_region.yml")
  _pm_find_static_file(static "${arg_BOARD}" "${arg_REVISION}")

  set(arguments "")
  _pm_append(arguments --quiet --out "${out}" --depfile "${out}/pm.d")
  _pm_append_option(arguments --static "${static}")
  _pm_append_option(arguments --regions-file "${regions}")
  _pm_append_option(arguments --overlay "${arg_OVERLAY}")
  _pm_append_device(arguments)
  _pm_append_preprocessor(arguments "${arg_INCLUDE_DIRECTORIES}" "${arg_CONFIG}" "${arg_DEFINES}")
  _pm_append_images_and_rules(arguments)
  string(APPEND arguments ";${arg_OPTIONS}")
  _pm_run("${out}" solve arguments "lay out the partitions")
  message(STATUS "pm: partitions are in ${out}/partitions.yml")

  _pm_reconfigure_on_change("${out}/pm.d")
  add_custom_target(partition_manager)
  _pm_export_values("${out}/pm.config")
  _pm_set_up_images("${out}")
  set_target_properties(partition_manager PROPERTIES
    _PM_EXECUTABLE "${pm}" _PM_OUT "${out}" _PM_ALLOW_OUTSIDE "${arg_ALLOW_OUTSIDE}")
  # Last, because a project assigns HEX files, and may claim `rom_report`, after this call.
  cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _pm_add_final_targets)
endfunction()

cmake_policy(POP)
