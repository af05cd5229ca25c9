# The hooks that sysbuild calls before and after it configures the images.
cmake_policy(VERSION 3.20)

include(../../cmake/internal/Executable.cmake)
include(../cmake/BoardTree.cmake)
include(../cmake/Files.cmake)
include(../cmake/Images.cmake)
include(../cmake/Solve.cmake)

function(pm_pre_cmake)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "" IMAGES)
  set(PMTOOL_IN_SYSBUILD TRUE CACHE INTERNAL "Tells the images that sysbuild loads pm's module")
  foreach(image IN LISTS arg_IMAGES)
    _pm_zephyr_take_back_overlay(${image})
  endforeach()
  # Whoever finds a layout in the build folder may rely on its being the one in use.
  set(out "${CMAKE_BINARY_DIR}/pm")
  file(REMOVE "${out}/partitions.yml" "${out}/regions.yml")

  if(NOT SB_CONFIG_PMTOOL)
    message(STATUS "pm: turned off by SB_CONFIG_PMTOOL=n")
    return()
  endif()
  _pm_zephyr_rule_file(rules "${APP_DIR}")
  _pm_zephyr_static_file(static "${APP_DIR}")
  _pm_zephyr_shipped_file(shipped "${APP_DIR}")
  if(NOT rules AND NOT static AND shipped)
    message(FATAL_ERROR
      "${shipped} guards only a layout that pm solves, and there is no pm.yml or pm_static.yml. "
      "Add one, or set SB_CONFIG_PMTOOL=n and run `pm diff` on that file and the build folder.")
  elseif(NOT rules AND NOT static)
    message(STATUS "pm: the application has no pm.yml, so the board's partitions stay")
    return()
  elseif(SB_CONFIG_PARTITION_MANAGER)
    message(FATAL_ERROR
      "pm and Partition Manager cannot both lay out the flash. In sysbuild.conf, set "
      "SB_CONFIG_PARTITION_MANAGER=n to use pm, or SB_CONFIG_PMTOOL=n to use Partition Manager.")
  endif()

  _pm_zephyr_images_on_board(images "${arg_IMAGES}")
  _pm_zephyr_board_tree(tree "${out}/board")
  _pm_zephyr_solve("${out}" "${tree}" "${images}" "${rules}" "${static}" "${shipped}")
  foreach(image IN LISTS images)
    _pm_zephyr_give_overlay(${image} "${out}")
  endforeach()

  # The linker lets an image fill its slot, but MCUboot may need several sectors of it to swap.
  if(SB_CONFIG_PMTOOL_CHECK_BUILD)
    set(arguments "${CMAKE_BINARY_DIR}")
    _pm_command(command "${out}/check.args" check arguments)
    add_custom_target(pm_check ALL COMMAND ${command} WORKING_DIRECTORY "${CMAKE_BINARY_DIR}"
      COMMENT "pm: checking that the images fit" VERBATIM)
    add_dependencies(pm_check ${arg_IMAGES})
  endif()
endfunction()

# Each image checks itself against the layout, but only if it loads this module too.
function(pm_post_cmake)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "" IMAGES)
  foreach(image IN LISTS arg_IMAGES)
    if(${image}_PMTOOL_PARTITION AND NOT EXISTS "${CMAKE_BINARY_DIR}/pm/checked/${image}")
      message(FATAL_ERROR
        "pm could not check the image `${image}`, which does not load pm's module. Name the "
        "module in the west manifest or with -DEXTRA_ZEPHYR_MODULES, so that every image has it.")
    endif()
  endforeach()
endfunction()
