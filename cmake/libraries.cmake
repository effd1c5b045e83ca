# Makes wise::static, wise::shared, wise::wise and wise::cpp from cargo's archive.
#
# That archive exports all of Rust's runtime, which clashes with any other Rust library in the same
# program. GNU binutils can reduce it to one object that exports the C API alone.

set(can_reduce OFF)
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  set(can_reduce ON)
  foreach(tool IN ITEMS ld.bfd objcopy readelf)
    # The compiler knows the tools of its own platform. CMAKE_LINKER and its like may be LLVM's.
    execute_process(COMMAND "${CMAKE_C_COMPILER}" -print-prog-name=${tool}
                    OUTPUT_VARIABLE wise_${tool} OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    execute_process(COMMAND "${wise_${tool}}" --version OUTPUT_VARIABLE banner ERROR_QUIET)
    if(NOT banner MATCHES "^GNU ")
      set(can_reduce OFF)
    endif()
  endforeach()
endif()
cmake_dependent_option(WISE_REDUCE "Hide every symbol but wise_*, with GNU binutils" ON can_reduce OFF)

function(wise_add_library kind)
  add_library(wise_${kind} ${ARGN})
  add_library(wise::${kind} ALIAS wise_${kind})
  set_target_properties(wise_${kind} PROPERTIES EXPORT_NAME ${kind} OUTPUT_NAME wise LINKER_LANGUAGE C)
  target_include_directories(wise_${kind} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
endfunction()

if(WISE_REDUCE)
  set(object "${PROJECT_BINARY_DIR}/wise.o")
  set(script "${CMAKE_CURRENT_LIST_DIR}/reduce.cmake")
  add_custom_command(
    OUTPUT "${object}"
    COMMAND "${CMAKE_COMMAND}" "-Darchive=${wise_archive}" "-Dobject=${object}" "-Dld=${wise_ld.bfd}"
            "-Dobjcopy=${wise_objcopy}" "-Dreadelf=${wise_readelf}" "-Dfreestanding=${WISE_FREESTANDING}"
            -P "${script}"
    DEPENDS "${wise_archive}" "${script}"
    COMMENT "Hiding every symbol but wise_*"
    VERBATIM)
  # One target owns the command, or a parallel build would run it for both libraries at once.
  add_custom_target(wise_object DEPENDS "${object}")
  add_dependencies(wise_object wise_cargo)

  wise_add_library(static STATIC "${object}")
  add_dependencies(wise_static wise_object)

  if(NOT WISE_FREESTANDING)
    wise_add_library(shared SHARED "${object}")
    add_dependencies(wise_shared wise_object)
    set_target_properties(wise_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
    target_link_libraries(wise_shared PRIVATE ${wise_system_libraries})
    target_link_options(wise_shared PRIVATE LINKER:--no-undefined,--as-needed)
  endif()
else()
  message(STATUS "WiSE: without GNU binutils there is no shared library, "
                 "and the static one also exports Rust's runtime")
  cmake_path(GET wise_archive FILENAME name)
  # An absolute directory replaces the prefix.
  set(installed_archive "$<INSTALL_PREFIX>")
  cmake_path(APPEND installed_archive "${CMAKE_INSTALL_LIBDIR}" "${name}")
  wise_add_library(static INTERFACE)
  add_dependencies(wise_static wise_cargo)
  target_link_libraries(wise_static INTERFACE "$<BUILD_INTERFACE:${wise_archive}>"
                        "$<INSTALL_INTERFACE:${installed_archive}>")
endif()
target_link_libraries(wise_static INTERFACE ${wise_system_libraries})

if(BUILD_SHARED_LIBS AND TARGET wise_shared)
  add_library(wise::wise ALIAS wise_shared)
else()
  add_library(wise::wise ALIAS wise_static)
endif()

# For wise.hpp. It is apart from wise::wise, whose users may have C++11, or only C.
add_library(wise::cpp INTERFACE IMPORTED GLOBAL)
target_link_libraries(wise::cpp INTERFACE wise::wise)
target_compile_features(wise::cpp INTERFACE cxx_std_17)
