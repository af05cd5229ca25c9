# The functions of sysbuild that pm's module or an application calls.

function(ExternalZephyrProject_Add)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "APPLICATION;SOURCE_DIR;APP_TYPE;BOARD" "")
  add_custom_target(${arg_APPLICATION})
  set_target_properties(${arg_APPLICATION} PROPERTIES
    IMAGE_SOURCE "${arg_SOURCE_DIR}" APP_TYPE "${arg_APP_TYPE}" BOARD "${arg_BOARD}"
    CACHE_FILE "${CMAKE_BINARY_DIR}/${arg_APPLICATION}_sysbuild_cache.txt" CONFIG "")
  set_property(GLOBAL APPEND PROPERTY sysbuild_images ${arg_APPLICATION})
endfunction()

function(set_config_bool image symbol value)
  set_property(TARGET ${image} APPEND_STRING PROPERTY CONFIG "${symbol}=${value}\n")
endfunction()

# Writes the cache variables, and no others, into the file that the image reads.
function(sysbuild_cache)
  cmake_parse_arguments(PARSE_ARGV 0 arg CREATE APPLICATION "")
  set(text "SYSBUILD_NAME:STRING=${arg_APPLICATION}\n")
  if(arg_APPLICATION STREQUAL DEFAULT_IMAGE)
    string(APPEND text "SYSBUILD_MAIN_APP:BOOL=True\n")
  endif()
  get_cmake_property(names CACHE_VARIABLES)
  list(FILTER names EXCLUDE REGEX "^CMAKE_")
  foreach(name IN LISTS names)
    get_property(type CACHE ${name} PROPERTY TYPE)
    string(APPEND text "${name}:${type}=$CACHE{${name}}\n")
  endforeach()
  get_target_property(file ${arg_APPLICATION} CACHE_FILE)
  file(WRITE "${file}" "${text}")
endfunction()

function(configure_image image)
  sysbuild_cache(CREATE APPLICATION ${image})
  foreach(key IN ITEMS IMAGE_SOURCE CACHE_FILE CONFIG)
    get_target_property(${key} ${image} ${key})
  endforeach()
  file(WRITE "${CMAKE_BINARY_DIR}/${image}/zephyr/.config.sysbuild" "${CONFIG}")
  execute_process(
    COMMAND "${CMAKE_COMMAND}" -G "${CMAKE_GENERATOR}" -S "${IMAGE_SOURCE}"
            -B "${CMAKE_BINARY_DIR}/${image}" -DSYSBUILD=True "-DSYSBUILD_CACHE=${CACHE_FILE}"
    COMMAND_ERROR_IS_FATAL ANY)
endfunction()
