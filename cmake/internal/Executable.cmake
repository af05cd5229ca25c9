# Finds pm, and builds the commands that run it.
include_guard(GLOBAL)

# Sets <result> to the launcher that came with these files, unless PM_EXECUTABLE names another.
function(_pm_executable result)
  cmake_path(SET root NORMALIZE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../../")
  set(name pm)
  if(CMAKE_HOST_WIN32)
    set(name pm.cmd)
  endif()
  if(PM_EXECUTABLE)
    set(launcher "${PM_EXECUTABLE}")
  elseif(EXISTS "${root}bin/${name}") # An archive.
    set(launcher "${root}bin/${name}")
  else() # A checkout.
    set(launcher "${root}${name}")
  endif()
  if(NOT EXISTS "${launcher}")
    message(FATAL_ERROR "pm is not at ${launcher}. Set PM_EXECUTABLE to the full path of its launcher.")
  endif()
  set(${result} "${launcher}" PARENT_SCOPE)
endfunction()

# _pm_argument_lines(<result> <list>): the text of an @FILE with the arguments in a list variable.
function(_pm_argument_lines result list)
  set(_lines "")
  foreach(_argument IN LISTS ${list})
    if(_argument MATCHES "[\r\n]")
      message(FATAL_ERROR "An argument for pm has a line break: `${_argument}`")
    elseif(NOT _argument STREQUAL "")
      string(APPEND _lines "${_argument}\n")
    endif()
  endforeach()
  set(${result} "${_lines}" PARENT_SCOPE)
endfunction()

# _pm_command(<result> <file> <command of pm> <list>): sets <result> to what execute_process() needs
# to run that command with the arguments in a list variable. They travel in <file>, since Windows
# limits a command line to 8,191 characters and gives `&`, `^` and `%` in it a meaning.
function(_pm_command result file command list)
  _pm_argument_lines(_lines ${list})
  file(WRITE "${file}" "${_lines}")
  _pm_executable(_launcher)
  if(CMAKE_HOST_WIN32)
    # Without `call`, cmd would strip the outer quotes of a line that starts with a quoted path.
    file(TO_NATIVE_PATH "${_launcher}" _launcher)
    set(_launcher cmd /d /c call "${_launcher}")
  endif()
  set(${result} ${_launcher} ${command} "@${file}" PARENT_SCOPE)
endfunction()

# _pm_run(<folder> <command of pm> <list> <job>): runs pm now in a build folder, where it finds no
# pm.yml to take up by default. If it fails, CMake stops and says that pm could not do the job.
function(_pm_run folder command list job)
  _pm_command(_line "${folder}/${command}.args" ${command} ${list})
  execute_process(COMMAND ${_line} WORKING_DIRECTORY "${folder}" RESULT_VARIABLE _status)
  if(NOT _status EQUAL 0)
    message(FATAL_ERROR "pm could not ${job} (exit status ${_status}); see its messages above.")
  endif()
endfunction()
