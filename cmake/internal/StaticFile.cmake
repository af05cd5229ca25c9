# Chooses the pm_static*.yml that pins a board's shipped partitions.
include_guard(GLOBAL)

# Sets <result> to the static file, if there is one. The board and its revision default to Zephyr's
# BOARD and BOARD_REVISION.
function(_pm_find_static_file result board revision)
  if(NOT "${PM_STATIC_YML_FILE}" STREQUAL "")
    set(file "${PM_STATIC_YML_FILE}")
    _pm_make_absolute(file)
  else()
    if(board STREQUAL "")
      set(board "${BOARD}")
    endif()
    if(revision STREQUAL "")
      set(revision "${BOARD_REVISION}")
    endif()
    _pm_first_static_file(file "${board}" "${revision}")
  endif()
  if(NOT file STREQUAL "")
    message(STATUS "pm: static partitions are from ${file}")
  endif()
  set(${result} "${file}" PARENT_SCOPE)
endfunction()

function(_pm_first_static_file result board revision)
  # The glob has the build notice a static file that appears later, as after `pm freeze`. It is wide
  # enough to catch a misspelt name too.
  string(REGEX REPLACE "([[*?])" "[\\1]" folder "${CMAKE_CURRENT_SOURCE_DIR}")
  file(GLOB others RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS
    "${folder}/pm[_-]static*.yml" "${folder}/pm[_-]static*.yaml")

  _pm_static_file_names(names "${board}" "${revision}")
  set(chosen "")
  foreach(name IN LISTS names)
    if(chosen STREQUAL "" AND name IN_LIST others)
      set(chosen "${name}")
    endif()
  endforeach()
  list(REMOVE_ITEM others ${names})
  if(others)
    _pm_report_unused_static_files("${others}" "${names}" "${chosen}" "${board}")
  endif()
  _pm_make_absolute(chosen)
  set(${result} "${chosen}" PARENT_SCOPE)
endfunction()

# Sets <result> to the names that a board's static file may have, the most specific first.
function(_pm_static_file_names result board revision)
  # Zephyr writes the board nrf5340dk/nrf5340/cpuapp and the revision 0.14.0 with `_` in file names.
  string(REPLACE "/" "_" board "${board}")
  string(REPLACE "." "_" zephyr_revision "${revision}")
  set(names "")
  if(NOT board STREQUAL "")
    if(NOT revision STREQUAL "")
      list(APPEND names "pm_static_${board}_${revision}.yml" "pm_static_${board}_${zephyr_revision}.yml")
      list(REMOVE_DUPLICATES names)
    endif()
    list(APPEND names "pm_static_${board}.yml")
  endif()
  set(${result} ${names} pm_static.yml PARENT_SCOPE)
endfunction()

# Where this board has a file of its own, the others are for other boards. Where it has none, one of
# them may be its file under a misspelt name, and then its shipped partitions are free to move.
function(_pm_report_unused_static_files others names chosen board)
  list(JOIN others ", " others)
  if(chosen MATCHES "^pm_static_")
    message(STATUS "pm: not used for this board and revision: ${others}")
    return()
  endif()
  list(JOIN names ", " names)
  set(why "no file is named for the board `${board}`")
  if(board STREQUAL "")
    set(why "no BOARD is set")
  endif()
  set(outcome "No partition is pinned")
  if(NOT chosen STREQUAL "")
    set(outcome "Only ${chosen} is read")
  endif()
  message(WARNING "pm_solve() does not use ${others}: ${why}. ${outcome}, so partitions that have "
    "shipped may move.\nThe names looked for are: ${names}. Rename the file, correct BOARD, or name "
    "the right file in PM_STATIC_YML_FILE.")
endfunction()
