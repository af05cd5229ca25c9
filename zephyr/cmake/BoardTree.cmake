# Gets the application's devicetree as it is without pm's overlay: board, shields, snippets and the
# user's overlays.
#
# Sysbuild has no devicetree of its own, and only the application's CMakeLists.txt knows all that
# goes into it. So that file is run in a spare build folder, with stop.overlay as its last overlay.
# Zephyr then preprocesses the tree and gives up on parsing it, which saves the rest of the run. It
# could not be parsed anyway if it refers to a partition that pm has yet to define.
include_guard(GLOBAL)

include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/internal/Results.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Files.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Images.cmake")

# Sets <result> to the preprocessed tree, which is made in <folder> unless it is up to date there.
function(_pm_zephyr_board_tree result folder)
  set(tree "${folder}/board.dts")
  _pm_zephyr_write_settings("${folder}/sysbuild_cache.txt")
  _pm_zephyr_fingerprint(fingerprint "${folder}")
  if(NOT EXISTS "${tree}" OR NOT fingerprint STREQUAL "${_PMTOOL_TREE_FINGERPRINT}")
    message(STATUS "pm: reading the board's devicetree")
    _pm_zephyr_preprocess_tree("${tree}" "${folder}")
    _pm_zephyr_fingerprint(fingerprint "${folder}")
    set(_PMTOOL_TREE_FINGERPRINT "${fingerprint}" CACHE INTERNAL "What the tree was made from")
  endif()
  _pm_zephyr_tree_inputs(inputs "${folder}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${inputs}")
  set(${result} "${tree}" PARENT_SCOPE)
endfunction()

# Writes the variables that sysbuild will pass to the application, with stop.overlay added.
function(_pm_zephyr_write_settings file)
  get_target_property(real_file ${DEFAULT_IMAGE} CACHE_FILE)
  set_target_properties(${DEFAULT_IMAGE} PROPERTIES CACHE_FILE "${file}")
  sysbuild_cache(CREATE APPLICATION ${DEFAULT_IMAGE})
  set_target_properties(${DEFAULT_IMAGE} PROPERTIES CACHE_FILE "${real_file}")

  _pm_zephyr_users_overlays(overlays ${DEFAULT_IMAGE})
  list(APPEND overlays "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/stop.overlay")
  file(APPEND "${file}" "${DEFAULT_IMAGE}_EXTRA_DTC_OVERLAY_FILE:STRING=${overlays}\n")
endfunction()

function(_pm_zephyr_preprocess_tree tree folder)
  set(preprocessed "${folder}/build/zephyr/zephyr.dts.pre")
  file(REMOVE "${tree}" "${preprocessed}")
  file(MAKE_DIRECTORY "${folder}/build")
  execute_process(
    COMMAND "${CMAKE_COMMAND}" -G "${CMAKE_GENERATOR}" -S "${APP_DIR}" -B . -DSYSBUILD:BOOL=True
            "-DSYSBUILD_CACHE:FILEPATH=${folder}/sysbuild_cache.txt"
            "-DCMAKE_BUILD_TYPE:STRING=${CMAKE_BUILD_TYPE}"
    WORKING_DIRECTORY "${folder}/build" OUTPUT_VARIABLE log ERROR_VARIABLE log)
  set(text "")
  if(EXISTS "${preprocessed}")
    file(READ "${preprocessed}" text)
  endif()
  string(FIND "${text}" "pm_stops_here" end REVERSE)
  if(end EQUAL -1)
    message(NOTICE "${log}")
    message(FATAL_ERROR "pm could not get the devicetree of ${APP_DIR}; see Zephyr's messages above.")
  endif()
  string(SUBSTRING "${text}" 0 ${end} text)
  file(WRITE "${tree}" "${text}")
endfunction()

# Sets <result> to a hash of all that decides the tree: sysbuild's variables and the files' text.
function(_pm_zephyr_fingerprint result folder)
  file(STRINGS "${folder}/sysbuild_cache.txt" settings ENCODING UTF-8)
  # Left out is what CMake, sysbuild and pm note for themselves as a first run goes on.
  set(own "${settings}")
  list(FILTER own INCLUDE REGEX "^${DEFAULT_IMAGE}_.*(DTC|DTS|CONFIG_DIR|SHIELD|SNIPPET).*:INTERNAL=")
  list(FILTER settings EXCLUDE REGEX "^[^:]*:(INTERNAL|STATIC)=|^(SB_)?CONFIG_")
  set(state "${DTS_ROOT};${own};${settings}")
  _pm_zephyr_tree_inputs(inputs "${folder}")
  foreach(file IN LISTS inputs)
    file(SHA1 "${file}" hash)
    string(APPEND state ";${file}=${hash}")
  endforeach()
  string(SHA1 hash "${state}")
  set(${result} "${hash}" PARENT_SCOPE)
endfunction()

# Sets <result> to the files that the tree was last made from, and those that may yet have a say.
function(_pm_zephyr_tree_inputs result folder)
  set(files "${APP_DIR}/CMakeLists.txt")
  set(depfile "${folder}/build/zephyr/zephyr.dts.d")
  if(EXISTS "${depfile}")
    _pm_read_depfile(included "${depfile}" "${APP_DIR}")
    foreach(file IN LISTS included)
      if(EXISTS "${file}")
        list(APPEND files "${file}")
      endif()
    endforeach()
  endif()
  foreach(place IN ITEMS "${APP_DIR}" ${APPLICATION_CONFIG_DIR})
    _pm_zephyr_glob(found "${place}" *.cmake *.overlay boards/*.overlay socs/*.overlay)
    list(APPEND files ${found})
  endforeach()
  list(REMOVE_DUPLICATES files)
  set(${result} "${files}" PARENT_SCOPE)
endfunction()
