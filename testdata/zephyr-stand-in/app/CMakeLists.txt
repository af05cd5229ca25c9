cmake_minimum_required(VERSION 3.20)
project(app NONE)
include(../zephyr/Zephyr.cmake)
