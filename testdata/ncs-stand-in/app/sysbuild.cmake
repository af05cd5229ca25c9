include("${PM_ROOT}/cmake/NcsDropIn.cmake")
