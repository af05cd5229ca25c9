# Has nRF Connect SDK (up to 3.4) run pm in place of its Partition Manager scripts, with no patch to
# the SDK. Include this file from the application's sysbuild.cmake; see docs/ncs-drop-in.md.
#
# The SDK puts each command line, `python;script;arguments...`, in a variable and then executes the
# variable. A watch on each one swaps the first two words for pm's.
if(CMAKE_VERSION VERSION_LESS 3.20)
  message(FATAL_ERROR "pm's drop-in needs CMake 3.20 or later.")
endif()
include_guard(GLOBAL)
cmake_policy(PUSH)
cmake_policy(VERSION 3.20)

include("${CMAKE_CURRENT_LIST_DIR}/internal/Executable.cmake")

# Sets <result> to pm's form of `partition_manager.py <arguments>`. To spare a second start of Java,
# it also writes the domain's pm.config, where the SDK is about to ask for it.
function(_pm_ncs_solve result pm arguments)
  set(command "${pm};solve;${arguments}")
  string(REGEX MATCH "--output-regions;([^;]+)" regions "${arguments}")
  set(regions "${CMAKE_MATCH_1}")
  if(arguments MATCHES "--output-partitions;(([^;]*)partitions([^;/]*)\\.yml)(;|$)")
    set(config "${CMAKE_MATCH_2}pm${CMAKE_MATCH_3}.config")
    string(APPEND command ";--config-file;${config}")
    set_property(GLOBAL PROPERTY _PM_NCS_ANSWERED
      "--input-partitions;${CMAKE_MATCH_1};--input-regions;${regions};--config-file;${config}")
  endif()
  set(${result} "${command}" PARENT_SCOPE)
endfunction()

# Sets <result> to pm's form of `partition_manager_output.py <arguments>`.
function(_pm_ncs_output result pm arguments)
  get_property(answered GLOBAL PROPERTY _PM_NCS_ANSWERED)
  if(arguments STREQUAL "${answered}")
    set(${result} "${CMAKE_COMMAND};-E;true" PARENT_SCOPE)
  else()
    set(${result} "${pm};output;${arguments}" PARENT_SCOPE)
  endif()
endfunction()

function(_pm_ncs_swap variable access value)
  get_property(pm GLOBAL PROPERTY _PM_NCS_EXECUTABLE)
  string(FIND "${value}" "${pm};" pm_at)
  if(NOT access STREQUAL "MODIFIED_ACCESS" OR value STREQUAL "" OR pm_at EQUAL 0)
    return()
  endif()
  if(value MATCHES "^[^;]+;([^;]*[/\\])?partition_manager\\.py;(.*)$")
    _pm_ncs_solve(command "${pm}" "${CMAKE_MATCH_2}")
  elseif(value MATCHES "^[^;]+;([^;]*[/\\])?partition_manager_output\\.py;(.*)$")
    _pm_ncs_output(command "${pm}" "${CMAKE_MATCH_2}")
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
  message(STATUS "pm: laid out the partitions in place of Partition Manager")
endfunction()

function(_pm_ncs_watch)
  _pm_executable(pm)
  set_property(GLOBAL PROPERTY _PM_NCS_EXECUTABLE "${pm}")
  foreach(variable IN ITEMS pm_cmd pm_output_cmd pm_global_output_cmd)
    variable_watch(${variable} _pm_ncs_swap)
  endforeach()
  cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _pm_ncs_check_swapped)
endfunction()

_pm_ncs_watch()
cmake_policy(POP)
