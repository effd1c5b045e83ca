# A project that uses WiSE. .ci/install copies it out of the checkout, and builds it in each way.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(WISE_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(wise GIT_REPOSITORY "${WISE_REPOSITORY}" GIT_TAG "${WISE_COMMIT}")
  FetchContent_MakeAvailable(wise)
elseif(WISE_CHECKOUT)
  add_subdirectory("${WISE_CHECKOUT}" wise)
else()
  find_package(wise 1.0 REQUIRED)
endif()

# wise::cpp raises this to what wise.hpp needs.
set(CMAKE_CXX_STANDARD 11)

add_executable(consumer main.cpp)
target_compile_options(consumer PRIVATE -Wall -Wextra -Werror)
target_link_libraries(consumer PRIVATE wise::cpp "${NEIGHBOUR}")
