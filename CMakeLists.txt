# The entry point for FetchContent and add_subdirectory(). pm itself is built by Maven, on first use.
include("${CMAKE_CURRENT_LIST_DIR}/cmake/pmConfig.cmake")
