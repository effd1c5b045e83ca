# The examples, as tests for ctest. One that needs a library is left out where that is missing.

function(wise_add_example source)
  string(REGEX REPLACE "\\.c$" "" name ${source})
  string(MAKE_C_IDENTIFIER ${name} name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE wise::wise ${ARGN})
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endfunction()

wise_add_example(first.c)

include(CheckLanguage)
check_language(CXX)
if(CMAKE_CXX_COMPILER)
  enable_language(CXX)
  set(CMAKE_CXX_STANDARD 17)
  wise_add_example(first.cpp)
  find_package(GTest)
  if(GTest_FOUND)
    wise_add_example(gtest_model.cpp GTest::gtest_main)
  endif()
endif()
