cmake_minimum_required(VERSION 3.20)
project(mcuboot NONE)
include(../zephyr/Zephyr.cmake)
