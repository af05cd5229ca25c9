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
include("${CMAKE_CURRENT_LIST_DIR}/internal/Executable.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Inputs.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Results.cmake")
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

# pm_add_image(<partition> [TARGET <executable>] [LINKER_SCRIPT <file>] [HEX_FILE <file>])
function(pm_add_image name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "TARGET;LINKER_SCRIPT;HEX_FILE" "")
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
  endif()
  _pm_make_absolute(arg_LINKER_SCRIPT arg_HEX_FILE)
  foreach(key IN ITEMS TARGET LINKER_SCRIPT HEX_FILE)
    set_property(GLOBAL PROPERTY _PM_IMAGE_${name}_${key} "${arg_${key}}")
  endforeach()
endfunction()

# pm_add_region(<name> SIZE <bytes> [BASE_ADDRESS <address>] [PLACEMENT_STRATEGY <strategy>]
#               [DYNAMIC_PARTITION <name>] [DEVICE <text>] [DEFAULT_DRIVER_KCONFIG <symbol>])
function(pm_add_region name)
  set(keys SIZE BASE_ADDRESS PLACEMENT_STRATEGY DYNAMIC_PARTITION DEVICE DEFAULT_DRIVER_KCONFIG)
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

# pm_solve([SOC <chip>] [REGIONS_FILE <file>] [DTS <file>] [CONFIG <.config>]
#          [INCLUDE_DIRECTORIES <folder>...] [DEFINES <name[=value]>...]
#          [BOARD <name>] [REVISION <revision>] [AGAINST <shipped layout>] [OVERLAY <file>]
#          [STRICT] [ALLOW_OUTSIDE] [OPTIONS <argument of pm solve>...])
function(pm_solve)
  cmake_parse_arguments(PARSE_ARGV 0 arg "STRICT;ALLOW_OUTSIDE"
    "SOC;REGIONS_FILE;DTS;CONFIG;BOARD;REVISION;AGAINST;OVERLAY" "INCLUDE_DIRECTORIES;DEFINES;OPTIONS")
  _pm_check_call(pm_solve)
  set(out "${CMAKE_BINARY_DIR}/pm")
  _pm_executable(pm)

  _pm_make_absolute(arg_REGIONS_FILE arg_DTS arg_CONFIG arg_AGAINST)
  if(DEFINED arg_OVERLAY)
    cmake_path(ABSOLUTE_PATH arg_OVERLAY BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  endif()
  _pm_choose_regions_file(regions "${arg_REGIONS_FILE}" "${arg_SOC}" "${out}/pm_add_region.yml")
  _pm_find_static_file(static "${arg_BOARD}" "${arg_REVISION}")

  set(command "")
  _pm_append(command "${pm}" solve --quiet --out "${out}" --depfile "${out}/pm.d")
  _pm_append_option(command --static "${static}")
  _pm_append_option(command --soc "${arg_SOC}")
  _pm_append_option(command --regions-file "${regions}")
  _pm_append_option(command --dts "${arg_DTS}")
  _pm_append_option(command --against "${arg_AGAINST}")
  _pm_append_option(command --overlay "${arg_OVERLAY}")
  _pm_append_preprocessor(command "${arg_INCLUDE_DIRECTORIES}" "${arg_CONFIG}" "${arg_DEFINES}")
  _pm_append_images_and_rules(command)
  if(arg_STRICT)
    _pm_append(command --strict)
  endif()

  # The working folder is one without a pm.yml, which pm would take up if no rules were added.
  file(MAKE_DIRECTORY "${out}")
  execute_process(COMMAND ${command} ${arg_OPTIONS} WORKING_DIRECTORY "${out}" RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "pm could not lay out the partitions (exit status ${status}); see its messages above.")
  endif()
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
