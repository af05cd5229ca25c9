# The keywords that describe the device and say how strictly to solve for it, which pm_solve() and
# the drop-in share. Each stands for the option of `pm solve` with its name: ERASE_SIZE for
# --erase-size. Four have a further word, or `DEFINES RELEASE` would be taken for a keyword.
include_guard(GLOBAL)

# Sets `flags`, `values` and `lists` to the keywords, grouped as cmake_parse_arguments() takes them.
macro(_pm_device_keywords)
  set(flags SAFE STRICT COMPRESSED_UPDATES)
  set(values SOC DTS AGAINST WRITE_SIZE SECURE_GRANULE PROTECT_BLOCK SWAP_MODE MAX_SECTORS)
  set(lists DTS_OVERLAY ERASE_SIZE RESERVE_AREAS RELEASE_AREAS)
endmacro()

# Appends an option for each of those keywords in the caller's arg_* variables.
function(_pm_append_device list)
  _pm_device_keywords()
  foreach(keyword IN LISTS flags values lists)
    string(REGEX REPLACE "_(MODE|UPDATES|AREAS)$" "" option "${keyword}")
    string(TOLOWER "--${option}" option)
    string(REPLACE "_" "-" option "${option}")
    if(NOT keyword IN_LIST flags)
      foreach(value IN LISTS arg_${keyword})
        if(keyword MATCHES "^(DTS|DTS_OVERLAY|AGAINST)$")
          _pm_make_absolute(value)
        endif()
        _pm_append_option(${list} ${option} "${value}")
      endforeach()
    elseif(arg_${keyword})
      _pm_append(${list} ${option})
    endif()
  endforeach()
  set(${list} "${${list}}" PARENT_SCOPE)
endfunction()
