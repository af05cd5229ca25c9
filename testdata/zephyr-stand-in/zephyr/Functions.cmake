# The functions of Zephyr that pm's module calls in an image.

# Takes a variable from sysbuild: the one that bears the image's name, else the plain one. With
# SYSBUILD LOCAL, only the main image takes the plain one.
function(zephyr_get name)
  if(NOT SYSBUILD)
    return()
  endif()
  file(READ "${SYSBUILD_CACHE}" cache)
  string(REGEX MATCH "SYSBUILD_NAME:STRING=([^\n]*)" ignored "${cache}")
  set(keys "${CMAKE_MATCH_1}_${name}")
  if(NOT LOCAL IN_LIST ARGN OR cache MATCHES SYSBUILD_MAIN_APP)
    list(APPEND keys ${name})
  endif()
  foreach(key IN LISTS keys)
    if("\n${cache}" MATCHES ".*\n${key}:[A-Z]+=([^\n]*)")
      set(${name} "${CMAKE_MATCH_1}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

# fdtget(<result> <type> <node> <property>): reads the compiled tree.
function(fdtget result type node property)
  execute_process(COMMAND fdtget -t ${type} "${ZEPHYR_DTS}.dtb" ${node} ${property}
    OUTPUT_VARIABLE value OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  set(${result} "${value}" PARENT_SCOPE)
endfunction()

macro(dt_nodelabel result keyword label)
  fdtget(${result} s /__symbols__ ${label})
endmacro()

macro(dt_chosen result keyword property)
  fdtget(${result} s /chosen ${property})
endmacro()

macro(dt_reg_addr result keyword node)
  fdtget(${result} x ${node} reg)
  string(REGEX REPLACE "(.+) .+" "0x\\1" ${result} "${${result}}")
endmacro()

macro(dt_reg_size result keyword node)
  fdtget(${result} x ${node} reg)
  string(REGEX REPLACE ".+ " "0x" ${result} "${${result}}")
endmacro()
