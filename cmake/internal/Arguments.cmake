# Checks calls, and builds command lines in which every value stays one argument.
include_guard(GLOBAL)

# Refuses a call with misspelt or empty keywords. Reads the arg_* variables of the caller's
# cmake_parse_arguments().
function(_pm_check_keywords function)
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    list(GET arg_UNPARSED_ARGUMENTS 0 first)
    message(FATAL_ERROR "${function}(): unknown argument `${first}`.")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    list(GET arg_KEYWORDS_MISSING_VALUES 0 first)
    message(FATAL_ERROR "${function}(): ${first} needs a value.")
  endif()
endfunction()

# Also refuses a call that comes too late to have an effect.
function(_pm_check_call function)
  _pm_check_keywords(${function})
  if(TARGET partition_manager)
    message(FATAL_ERROR "${function}() comes too late: pm_solve() has already laid out the partitions.")
  endif()
endfunction()

# Adds a name to the list in a global property, where it must be new.
function(_pm_note_name function property name)
  get_property(names GLOBAL PROPERTY ${property})
  if(NOT name MATCHES "^[A-Za-z0-9_]+$")
    message(FATAL_ERROR "${function}(): `${name}` is not a name of letters, digits and `_`.")
  elseif(name IN_LIST names)
    message(FATAL_ERROR "${function}(): `${name}` has already been added.")
  endif()
  set_property(GLOBAL APPEND PROPERTY ${property} "${name}")
endfunction()

# _pm_make_absolute(<variable>...): takes each path that is set from the current source folder.
function(_pm_make_absolute)
  foreach(variable IN LISTS ARGN)
    if(NOT "${${variable}}" STREQUAL "")
      cmake_path(ABSOLUTE_PATH ${variable} BASE_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
        OUTPUT_VARIABLE _path)
      set(${variable} "${_path}" PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

# _pm_append(<list> <value>...): like list(APPEND), but a `;` in a value does not split it.
function(_pm_append list)
  cmake_parse_arguments(PARSE_ARGV 1 _escaped "" "" "")
  list(APPEND ${list} "${_escaped_UNPARSED_ARGUMENTS}")
  set(${list} "${${list}}" PARENT_SCOPE)
endfunction()

# Appends `<option>=<value>`, unless the value is empty.
function(_pm_append_option list option value)
  if(NOT value STREQUAL "")
    _pm_append(${list} "${option}=${value}")
    set(${list} "${${list}}" PARENT_SCOPE)
  endif()
endfunction()
