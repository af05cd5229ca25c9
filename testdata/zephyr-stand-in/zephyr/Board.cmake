# What sysbuild and the images have in common.

# Splits BOARD, such as demo/chip, as Zephyr does.
string(REGEX MATCH "/.*" BOARD_QUALIFIERS "${BOARD}")
string(REGEX REPLACE "/.*" "" BOARD "${BOARD}")

# Makes a variable of each symbol that a .config sets.
macro(import_kconfig file)
  file(STRINGS "${file}" _lines REGEX "^[A-Z]")
  foreach(_line IN LISTS _lines)
    string(REGEX MATCH "^([^=]+)=\"?([^\"]*)" _ignored "${_line}")
    set(${CMAKE_MATCH_1} "${CMAKE_MATCH_2}")
  endforeach()
endmacro()
