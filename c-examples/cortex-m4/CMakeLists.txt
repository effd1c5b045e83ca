# With toolchain.cmake, a program for QEMU's board mps2-an386. Without it, the same for this machine.
cmake_minimum_required(VERSION 3.21)
project(firmware LANGUAGES C)

set(WISE_FREESTANDING ON)
add_subdirectory(../.. wise)

add_executable(firmware main.c)
target_compile_options(firmware PRIVATE -Os -Wall -Wextra -Werror)
target_link_libraries(firmware PRIVATE wise::wise)
target_link_options(firmware PRIVATE LINKER:--gc-sections)

if(CMAKE_CROSSCOMPILING)
  target_sources(firmware PRIVATE board.c)
  target_link_options(firmware PRIVATE --specs=rdimon.specs LINKER:--section-start=.vectors=0,-u,vectors,-z,noexecstack)
endif()
