# A stand-in for nRF Connect SDK's sysbuild, with which the drop-in is tested. It sets and runs the
# same three variables in the same scopes. It has no Python scripts, so only pm can make it pass.
#
#   cmake -S sdk -B build -DAPP_DIR=$PWD/app -DPM_ROOT=<pm's folder> [-DNETWORK_CORE=ON]
cmake_minimum_required(VERSION 3.20)
project(sysbuild NONE)

option(PARTITION_MANAGER "Run Partition Manager" ON)
option(NETWORK_CORE "Add the domain CPUNET" OFF)
set(PYTHON_EXECUTABLE python3 CACHE STRING "")
set(scripts "${CMAKE_CURRENT_SOURCE_DIR}/scripts")
set(out "${CMAKE_BINARY_DIR}")

function(add_application)
  include("${APP_DIR}/sysbuild.cmake")
endfunction()

# lay_out(<file suffix> <rule file> <region arguments>...)
function(lay_out suffix rules)
  set(pm_cmd ${PYTHON_EXECUTABLE} ${scripts}/partition_manager.py
    --input-files ${rules} ${out}/absent.yml
    --regions sram_primary flash_primary
    --output-partitions ${out}/partitions${suffix}.yml
    --output-regions ${out}/regions${suffix}.yml
    --sram_primary-placement-strategy complex --sram_primary-dynamic-partition sram_primary
    --flash_primary-placement-strategy complex --flash_primary-device flash_controller
    ${ARGN})
  set(pm_output_cmd ${PYTHON_EXECUTABLE} ${scripts}/partition_manager_output.py
    --input-partitions ${out}/partitions${suffix}.yml
    --input-regions ${out}/regions${suffix}.yml
    --config-file ${out}/pm${suffix}.config)
  execute_process(COMMAND ${pm_cmd} COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${pm_output_cmd} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

add_application()
if(NOT PARTITION_MANAGER)
  return()
endif()

lay_out("" "${APP_DIR}/pm.yml"
  --flash_primary-size 0x100000
  --sram_primary-size 0x80000 --sram_primary-base-address 0x20000000)
set(partitions ${out}/partitions.yml)
set(regions ${out}/regions.yml)
set(images :app :mcuboot)
set(headers ${out}/app/pm_config.h ${out}/mcuboot/pm_config.h)

if(NETWORK_CORE)
  lay_out(_CPUNET "${APP_DIR}/pm_net.yml"
    --flash_primary-size 0x40000 --flash_primary-base-address 0x1000000
    --flash_primary-dynamic-partition radio
    --sram_primary-size 0x10000 --sram_primary-base-address 0x21000000)
  list(APPEND partitions ${out}/partitions_CPUNET.yml)
  list(APPEND regions ${out}/regions_CPUNET.yml)
  list(APPEND images CPUNET:radio)
  list(APPEND headers ${out}/radio/pm_config.h)
endif()

set(pm_global_output_cmd ${PYTHON_EXECUTABLE} ${scripts}/partition_manager_output.py
  --input-partitions ${partitions} --input-regions ${regions}
  --header-files ${headers} --images ${images})
execute_process(COMMAND ${pm_global_output_cmd} COMMAND_ERROR_IS_FATAL ANY)
