# A project that uses an installed WiSE, and has no C++ compiler.
cmake_minimum_required(VERSION 3.21)
project(c_consumer LANGUAGES C)

find_package(wise 1.0 REQUIRED)

add_executable(first "${FIRST}")
target_link_libraries(first PRIVATE wise::wise)
