# The build rules: each image's header, linker script and HEX file, merged.hex, and the report.

function(_pm_set_up_images out)
  get_property(images GLOBAL PROPERTY _PM_IMAGES)
  foreach(image IN LISTS images)
    get_property(target GLOBAL PROPERTY _PM_IMAGE_${image}_TARGET)
    get_property(script GLOBAL PROPERTY _PM_IMAGE_${image}_LINKER_SCRIPT)
    get_property(memory GLOBAL PROPERTY _PM_IMAGE_${image}_MEMORY_SCRIPT)
    if(NOT target STREQUAL "")
      target_include_directories("${target}" PRIVATE "${out}/${image}")
      target_compile_definitions("${target}" PRIVATE USE_PARTITION_MANAGER=1)
    endif()
    if(NOT script STREQUAL "")
      _pm_link_with("${target}" "${script}" "${out}/${image}")
    endif()
    if(NOT memory STREQUAL "")
      _pm_write_memory_script("${image}" "${target}" "${out}" "${memory}")
    endif()
  endforeach()
endfunction()

# Writes an image's MEMORY command where the `INCLUDE` in its own linker script finds it.
function(_pm_write_memory_script image target out name)
  set(file "${out}/${image}/${name}")
  set(arguments "")
  _pm_append(arguments "${out}/partitions.yml" --to ld --image "${image}" -o "${file}")
  _pm_run("${out}/${image}" convert arguments "write the memory script of `${image}`")
  if(NOT target STREQUAL "")
    target_link_directories("${target}" PRIVATE "${out}/${image}")
    set_property(TARGET "${target}" APPEND PROPERTY LINK_DEPENDS "${file}")
  endif()
endfunction()

# Links a target with a script that is first preprocessed, like the target's own C sources.
function(_pm_link_with target script folder)
  if(NOT CMAKE_C_COMPILER)
    message(FATAL_ERROR "pm_add_image(): LINKER_SCRIPT needs the C language to be enabled.")
  endif()
  set(linked "${folder}/linker.ld")
  set(includes "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>")
  set(defines "$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")
  add_custom_command(OUTPUT "${linked}"
    COMMAND "${CMAKE_C_COMPILER}" -E -P -undef -x assembler-with-cpp
      "-I$<JOIN:${includes},;-I>" "-D$<JOIN:${defines},;-D>"
      -MD -MF "${linked}.d" -MQ "${linked}" "${script}" -o "${linked}"
    DEPENDS "${script}" "${folder}/pm_config.h"
    DEPFILE "${linked}.d"
    COMMENT "Preprocessing the linker script of ${target}"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target("${target}_pm_linker_script" DEPENDS "${linked}")
  add_dependencies("${target}" "${target}_pm_linker_script")
  target_link_options("${target}" PRIVATE "-T${linked}")
  set_property(TARGET "${target}" APPEND PROPERTY LINK_DEPENDS "${linked}")
endfunction()

# Sets <result> to an image's HEX file, adding the rule that makes it unless one was given.
function(_pm_image_hex result image out)
  get_property(hex GLOBAL PROPERTY _PM_IMAGE_${image}_HEX_FILE)
  get_property(target GLOBAL PROPERTY _PM_IMAGE_${image}_TARGET)
  if(hex STREQUAL "")
    if(NOT CMAKE_OBJCOPY)
      message(FATAL_ERROR "pm_add_image(${image}) needs CMAKE_OBJCOPY to be set, or a HEX_FILE.")
    endif()
    set(hex "${out}/${image}/${image}.hex")
    add_custom_command(OUTPUT "${hex}"
      COMMAND "${CMAKE_OBJCOPY}" -O ihex "$<TARGET_FILE:${target}>" "${hex}"
      DEPENDS "${target}"
      VERBATIM)
  endif()
  set(${result} "${hex}" PARENT_SCOPE)
endfunction()

function(_pm_add_final_targets)
  get_target_property(pm partition_manager _PM_EXECUTABLE)
  get_target_property(out partition_manager _PM_OUT)
  _pm_add_merged_hex("${pm}" "${out}")

  add_custom_target(partition_manager_report
    COMMAND "${pm}" report "${out}/partitions.yml" USES_TERMINAL VERBATIM)
  if(NOT TARGET rom_report)
    add_custom_target(rom_report)
    add_dependencies(rom_report partition_manager_report)
  endif()
endfunction()

function(_pm_add_merged_hex pm out)
  set(options "")
  set(inputs "")
  get_property(images GLOBAL PROPERTY _PM_IMAGES)
  foreach(image IN LISTS images)
    _pm_image_hex(hex "${image}" "${out}")
    get_property(target GLOBAL PROPERTY _PM_IMAGE_${image}_TARGET)
    _pm_append(options --hex "${image}=${hex}")
    _pm_append(inputs "${hex}" ${target})
  endforeach()

  get_property(names TARGET partition_manager PROPERTY PM_ALL_BY_SIZE)
  string(REPLACE " " ";" partitions "${names}")
  foreach(partition IN LISTS partitions)
    get_property(hex GLOBAL PROPERTY ${partition}_PM_HEX_FILE)
    get_property(target GLOBAL PROPERTY ${partition}_PM_TARGET)
    if(NOT "${hex}" STREQUAL "")
      _pm_make_absolute(hex)
      _pm_append(options --explicit "${partition}=${hex}")
      _pm_append(inputs "${hex}" ${target})
    elseif(NOT "${target}" STREQUAL "")
      message(FATAL_ERROR "${partition}_PM_TARGET is set, but ${partition}_PM_HEX_FILE is not.")
    endif()
  endforeach()
  if(options STREQUAL "")
    return()
  endif()

  get_target_property(allow_outside partition_manager _PM_ALLOW_OUTSIDE)
  if(allow_outside)
    _pm_append(options --allow-outside)
  endif()
  _pm_append(options "${out}/partitions.yml" --out "${out}")
  _pm_argument_lines(lines options)
  file(GENERATE OUTPUT "${out}/merge-hex.args" CONTENT "${lines}")
  add_custom_command(OUTPUT "${out}/merged.hex"
    COMMAND "${pm}" merge-hex "@${out}/merge-hex.args"
    # pm leaves an unchanged file alone, which would have Make run this rule in every build.
    COMMAND "${CMAKE_COMMAND}" -E touch "${out}/merged.hex"
    DEPENDS "${out}/partitions.yml" "${out}/merge-hex.args" ${inputs}
    VERBATIM)
  add_custom_target(merged_hex ALL DEPENDS "${out}/merged.hex")
endfunction()
