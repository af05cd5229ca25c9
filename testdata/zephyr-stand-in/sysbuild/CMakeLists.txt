# Stands in for Zephyr's sysbuild in tests of pm's module: it has the same hooks in the same order,
# and passes variables to images in the same way. It compiles nothing.
cmake_minimum_required(VERSION 3.20)
project(sysbuild_stand_in NONE)
include(../zephyr/Board.cmake)
include(Functions.cmake)

# Kconfig, from the application's sysbuild.conf.
file(STRINGS "${EXTRA_ZEPHYR_MODULES}/zephyr/module.yml" manifest)
foreach(key IN ITEMS name sysbuild-cmake sysbuild-kconfig)
  string(REGEX MATCH "${key}: ([^;]+)" ignored "${manifest}")
  set(module_${key} "${CMAKE_MATCH_1}")
endforeach()
set(DOTCONFIG "${CMAKE_BINARY_DIR}/zephyr/.config")
file(MAKE_DIRECTORY "${CMAKE_BINARY_DIR}/zephyr")
execute_process(
  COMMAND "${CMAKE_COMMAND}" -E env CONFIG_=SB_CONFIG_
          "MODULE_KCONFIG=${EXTRA_ZEPHYR_MODULES}/${module_sysbuild-kconfig}"
          /usr/bin/python3 kconfig.py "${APP_DIR}/sysbuild.conf" "${DOTCONFIG}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" COMMAND_ERROR_IS_FATAL ANY)
import_kconfig("${DOTCONFIG}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${APP_DIR}/sysbuild.conf")

cmake_path(GET APP_DIR FILENAME DEFAULT_IMAGE)
if(SB_CONFIG_BOOTLOADER_MCUBOOT)
  ExternalZephyrProject_Add(APPLICATION mcuboot SOURCE_DIR "${CMAKE_SOURCE_DIR}/../mcuboot"
    APP_TYPE BOOTLOADER)
endif()
ExternalZephyrProject_Add(APPLICATION ${DEFAULT_IMAGE} SOURCE_DIR "${APP_DIR}" APP_TYPE MAIN)
add_subdirectory("${EXTRA_ZEPHYR_MODULES}/${module_sysbuild-cmake}" modules/${module_name})
include("${APP_DIR}/sysbuild.cmake" OPTIONAL)

get_property(IMAGES GLOBAL PROPERTY sysbuild_images)
cmake_language(CALL ${module_name}_pre_cmake IMAGES ${IMAGES})
foreach(image IN LISTS IMAGES)
  if(COMMAND before_image) # For a test that acts as another module.
    before_image(${image})
  endif()
  configure_image(${image})
endforeach()
cmake_language(CALL ${module_name}_post_cmake IMAGES ${IMAGES})

set(domains "default: ${DEFAULT_IMAGE}\nbuild_dir: ${CMAKE_BINARY_DIR}\ndomains:\n")
foreach(image IN LISTS IMAGES)
  string(APPEND domains "  - name: ${image}\n    build_dir: ${CMAKE_BINARY_DIR}/${image}\n")
endforeach()
file(WRITE "${CMAKE_BINARY_DIR}/domains.yaml" "${domains}")
