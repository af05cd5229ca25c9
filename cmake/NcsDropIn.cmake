# Has nRF Connect SDK (up to 3.4) run pm in place of its Partition Manager scripts, with no patch to
# the SDK. Include this file from the application's sysbuild.cmake; see docs/migration.md.
#
# The SDK puts each command line, `python;script;arguments...`, in a variable and then executes the
# variable. A watch on each one swaps in a command of pm.
if(CMAKE_VERSION VERSION_LESS 3.20)
  message(FATAL_ERROR "pm's drop-in needs CMake 3.20 or later.")
endif()
include_guard(GLOBAL)
cmake_policy(PUSH)
cmake_policy(VERSION 3.20)

include("${CMAKE_CURRENT_LIST_DIR}/internal/Arguments.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Device.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/internal/Executable.cmake")

# pm_ncs_options([DOMAIN <name>] [<keyword of internal/Device.cmake>...]
#                [OPTIONS <argument of pm solve>...])
function(pm_ncs_options)
  _pm_device_keywords()
  cmake_parse_arguments(PARSE_ARGV 0 arg "${flags}" "${values};DOMAIN" "${lists};OPTIONS")
  _pm_check_keywords(pm_ncs_options)
  # The call comes from the application's sysbuild.cmake, but the current source folder is the SDK's.
  set(CMAKE_CURRENT_SOURCE_DIR "${CMAKE_CURRENT_LIST_DIR}")
  set(layout partitions.yml)
  if(DEFINED arg_DOMAIN)
    set(layout "partitions_${arg_DOMAIN}.yml")
  endif()
  get_property(options GLOBAL PROPERTY "_PM_NCS_OPTIONS_${layout}")
  _pm_append_device(options)
  set_property(GLOBAL PROPERTY "_PM_NCS_OPTIONS_${layout}" "${options};${arg_OPTIONS}")
  set_property(GLOBAL APPEND PROPERTY _PM_NCS_UNUSED_OPTIONS "${layout}")
  foreach(file IN LISTS arg_AGAINST arg_DTS arg_DTS_OVERLAY)
    _pm_make_absolute(file)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  endforeach()
endfunction()

# Sets <result> to what pm_ncs_options() gave for the domain whose layout has a file name.
function(_pm_ncs_take_options result layout)
  get_property(options GLOBAL PROPERTY "_PM_NCS_OPTIONS_${layout}")
  get_property(unused GLOBAL PROPERTY _PM_NCS_UNUSED_OPTIONS)
  list(REMOVE_ITEM unused "${layout}")
  set_property(GLOBAL PROPERTY _PM_NCS_UNUSED_OPTIONS "${unused}")
  get_property(main GLOBAL PROPERTY _PM_NCS_OPTIONS_partitions.yml)
  if("${options}" STREQUAL "" AND main MATCHES "--safe|--against")
    message(STATUS "pm: ${layout} is solved without SAFE or AGAINST; see DOMAIN in pm_ncs_options()")
  endif()
  set(${result} "${options}" PARENT_SCOPE)
endfunction()

# Sets <result> to pm's form of `partition_manager.py <arguments>`. Starting Java takes longer than
# solving, so this run also writes what the SDK is about to ask its second script for.
function(_pm_ncs_solve result arguments)
  set(command "${arguments}")
  set(headers "")
  string(REGEX MATCH "--output-regions;([^;]+)" regions "${arguments}")
  set(regions "${CMAKE_MATCH_1}")
  if(arguments MATCHES "--output-partitions;(([^;]*)partitions([^;/]*)\\.yml)(;|$)")
    set(config "${CMAKE_MATCH_2}pm${CMAKE_MATCH_3}.config")
    string(APPEND command ";--config-file;${config}")
    set_property(GLOBAL PROPERTY _PM_NCS_SOLVED "${CMAKE_MATCH_1};${regions}")
    set_property(GLOBAL PROPERTY _PM_NCS_CONFIG "${config}")
    if("${CMAKE_MATCH_3}" STREQUAL "")
      # Emptied first, so that any header found there is of this very layout.
      set(headers "${CMAKE_BINARY_DIR}/CMakeFiles/pm-headers")
      file(REMOVE_RECURSE "${headers}")
      string(APPEND command ";--header-dir;${headers}")
    endif()
    _pm_ncs_take_options(options "partitions${CMAKE_MATCH_3}.yml")
    string(APPEND command ";${options}")
  endif()
  set_property(GLOBAL PROPERTY _PM_NCS_HEADERS "${headers}")
  _pm_ncs_command(command solve "${command}")
  set(${result} "${command}" PARENT_SCOPE)
endfunction()

# Sets <result> to a command of pm. The SDK prepares several before it runs any, so each has its own
# file of arguments.
function(_pm_ncs_command result name arguments)
  get_property(commands GLOBAL PROPERTY _PM_NCS_COMMANDS)
  list(LENGTH commands number)
  set_property(GLOBAL APPEND PROPERTY _PM_NCS_COMMANDS ${name})
  get_property(PM_EXECUTABLE GLOBAL PROPERTY _PM_NCS_EXECUTABLE)
  _pm_command(command "${CMAKE_BINARY_DIR}/CMakeFiles/pm-${number}-${name}.args" ${name} arguments)
  set(${result} "${command}" PARENT_SCOPE)
endfunction()

# Sets <result> to pm's form of `partition_manager_output.py <arguments>`, which does nothing if the
# last solve has written all that is asked for.
function(_pm_ncs_output result arguments)
  cmake_parse_arguments(arg "" "--config-file"
    "--input-partitions;--input-regions;--images;--header-files" ${arguments})
  get_property(solved GLOBAL PROPERTY _PM_NCS_SOLVED)
  get_property(config GLOBAL PROPERTY _PM_NCS_CONFIG)
  set(done FALSE)
  if("${arg_--input-partitions};${arg_--input-regions}" STREQUAL "${solved}"
      AND NOT DEFINED arg_UNPARSED_ARGUMENTS
      AND (DEFINED arg_--config-file OR DEFINED arg_--images)
      AND (NOT DEFINED arg_--config-file OR "${arg_--config-file}" STREQUAL "${config}"))
    _pm_ncs_copy_headers(done "${arg_--images}" "${arg_--header-files}")
  endif()
  if(NOT done)
    _pm_ncs_command(command output "${arguments}")
    set(${result} "${command}" PARENT_SCOPE)
  elseif(CMAKE_HOST_UNIX)
    set(${result} true PARENT_SCOPE) # Starts ten times faster than CMake's own.
  else()
    set(${result} "${CMAKE_COMMAND};-E;true" PARENT_SCOPE)
  endif()
endfunction()

# Puts each image's header in place, and sets <result> to whether the solve had written them all.
function(_pm_ncs_copy_headers result images files)
  get_property(headers GLOBAL PROPERTY _PM_NCS_HEADERS)
  set(${result} FALSE PARENT_SCOPE)
  foreach(image file IN ZIP_LISTS images files)
    string(REGEX REPLACE "^:" "" name "${image}")
    if(NOT headers OR NOT EXISTS "${headers}/${name}.h"
        OR NOT IS_ABSOLUTE "${file}" OR NOT "${file}" MATCHES "/pm_config\\.h$")
      return()
    endif()
    configure_file("${headers}/${name}.h" "${file}" COPYONLY)
  endforeach()
  set(${result} TRUE PARENT_SCOPE)
endfunction()

function(_pm_ncs_swap variable access value)
  if(NOT access STREQUAL "MODIFIED_ACCESS" OR value STREQUAL ""
      OR value MATCHES "/CMakeFiles/pm-[0-9]+-[a-z]+\\.args(;|$)") # Already swapped.
    return()
  endif()
  if(value MATCHES "^[^;]+;([^;]*[/\\])?partition_manager\\.py;(.*)$")
    _pm_ncs_solve(command "${CMAKE_MATCH_2}")
  elseif(value MATCHES "^[^;]+;([^;]*[/\\])?partition_manager_output\\.py;(.*)$")
    _pm_ncs_output(command "${CMAKE_MATCH_2}")
  else()
    message(FATAL_ERROR "pm's drop-in does not know this SDK: it sets ${variable} to `${value}`, "
                        "which does not run one of Partition Manager's scripts.")
  endif()
  set(${variable} "${command}" PARENT_SCOPE)
  set_property(GLOBAL APPEND PROPERTY _PM_NCS_SWAPPED ${variable})
endfunction()

# A build that fell back on Nordic's scripts without a word could ship other addresses.
function(_pm_ncs_check_swapped)
  get_property(swapped GLOBAL PROPERTY _PM_NCS_SWAPPED)
  if(NOT "pm_cmd" IN_LIST swapped)
    message(FATAL_ERROR
      "pm's drop-in was included, but the SDK never set pm_cmd, so pm did not take over. "
      "Check that it is included from sysbuild.cmake, that the build uses sysbuild with "
      "SB_CONFIG_PARTITION_MANAGER=y, and that the SDK's version is 3.4 or earlier.")
  endif()
  get_property(unused GLOBAL PROPERTY _PM_NCS_UNUSED_OPTIONS)
  if(unused)
    list(GET unused 0 layout)
    message(FATAL_ERROR "pm_ncs_options() had no effect: the SDK solved no ${layout} after that call. "
                        "Check its DOMAIN, which is left out for the application core.")
  endif()
  message(STATUS "pm: laid out the partitions in place of Partition Manager")
endfunction()

function(_pm_ncs_watch)
  _pm_executable(pm)
  set_property(GLOBAL PROPERTY _PM_NCS_EXECUTABLE "${pm}")
  foreach(variable IN ITEMS pm_cmd pm_output_cmd pm_global_output_cmd)
    variable_watch(${variable} _pm_ncs_swap)
  endforeach()
  if(NOT CMAKE_SCRIPT_MODE_FILE) # Under `cmake -P`, nothing can be deferred.
    cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _pm_ncs_check_swapped)
  endif()
endfunction()

_pm_ncs_watch()
cmake_policy(POP)
