# A bootloader and an application for an nRF52840, laid out by pm. See docs/cmake.md.
cmake_minimum_required(VERSION 3.20)
set(CMAKE_TOOLCHAIN_FILE "${CMAKE_CURRENT_SOURCE_DIR}/arm-none-eabi.cmake" CACHE FILEPATH "")
project(blinky C)

find_package(pm 1.0 REQUIRED HINTS "${CMAKE_CURRENT_SOURCE_DIR}/../../cmake")

add_executable(boot boot/main.c common/startup.c)
pm_add_image(boot LINKER_SCRIPT common/image.ld)
pm_add_rules(boot/pm.yml)

add_executable(app app/main.c common/startup.c)
pm_add_image(app LINKER_SCRIPT common/image.ld)
pm_add_rules(app/pm.yml)

pm_solve(SOC nrf52840)
message(STATUS "The application starts at ${PM_APP_ADDRESS}")
