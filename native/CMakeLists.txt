cmake_minimum_required(VERSION 3.21)
project(vqhull VERSION 0.2.0 DESCRIPTION "The exact convex hull of points in the plane"
  LANGUAGES C CXX)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" OR CMAKE_CXX_COMPILER_FRONTEND_VARIANT STREQUAL MSVC)
  message(FATAL_ERROR "VQhull needs g++ or clang++. Name one with -DCMAKE_CXX_COMPILER.")
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

cmake_path(SET VQHULL_CMAKE_DIR NORMALIZE "${PROJECT_SOURCE_DIR}/../cmake")
include(CMakeDependentOption)
include(GNUInstallDirs)

option(VQHULL_OPENMP "Take threads from OpenMP, where found, and not from a pool of our own" ON)
option(VQHULL_OPENMP_POOL "For the OpenMP jar: also a library whose callers share one OpenMP team" OFF)
option(VQHULL_FORTRAN "Compile the Fortran module, where a compiler is found" ON)
cmake_dependent_option(VQHULL_TESTS "Build the tests" ON PROJECT_IS_TOP_LEVEL OFF)
option(VQHULL_WERROR "Treat warnings as errors" OFF)
option(VQHULL_TINY_TUNING "For tests: shrink every threshold, so small inputs reach all the code" OFF)
option(VQHULL_CHECKED "For tests: verify the invariants, and abort if one is broken" ${VQHULL_TINY_TUNING})
set(VQHULL_SANITIZE "" CACHE STRING "For tests: a list for -fsanitize=, such as address,undefined")

find_path(VQHULL_HIGHWAY_INCLUDE_DIR hwy/foreach_target.h DOC "The folder that holds hwy/")
if(NOT VQHULL_HIGHWAY_INCLUDE_DIR)
  message(FATAL_ERROR "Highway's headers were not found. Install them (Debian: libhwy-dev, "
    "Homebrew: highway), or set VQHULL_HIGHWAY_INCLUDE_DIR to the folder that holds hwy/.")
endif()
if(VQHULL_OPENMP OR VQHULL_OPENMP_POOL)
  find_package(OpenMP COMPONENTS CXX)
endif()

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# A product and a sum that the compiler fuses unasked would break the error bounds.
add_compile_options(-Wall -Wextra -ffp-contract=off "$<$<BOOL:${VQHULL_WERROR}>:-Werror>")
if(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    message(FATAL_ERROR "On Windows VQhull needs clang++ or Zig, since g++ misaligns vectors on the stack.")
  endif()
endif()
if(VQHULL_SANITIZE)
  add_compile_options(-fsanitize=${VQHULL_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${VQHULL_SANITIZE})
else()
  add_compile_definitions(HWY_IS_DEBUG_BUILD=0) # Highway's assertions would need libhwy.
endif()
if(VQHULL_SANITIZE MATCHES address)
  # These checks take the address of every vector, which doubles the time to compile this file.
  set_source_files_properties(src/simd/loops.cc PROPERTIES COMPILE_OPTIONS
    "-fno-sanitize=alignment,null,object-size,pointer-overflow;-fno-sanitize-address-use-after-scope")
endif()

# There is no -march: Highway compiles the vector loops once for each instruction set.
function(vqhull_add_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_include_directories(${name} PRIVATE include src)
  target_include_directories(${name} SYSTEM PRIVATE "${VQHULL_HIGHWAY_INCLUDE_DIR}")
  target_compile_definitions(${name} PRIVATE VQHULL_BUILDING
    "$<$<BOOL:${VQHULL_TINY_TUNING}>:VQHULL_TINY_TUNING>" "$<$<BOOL:${VQHULL_CHECKED}>:VQHULL_CHECKED>")
  target_compile_options(${name} PRIVATE -fno-math-errno -fvisibility=hidden
    "$<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions;-fno-rtti;-fvisibility-inlines-hidden>")
endfunction()

# The teams are apart from the rest, so that the tests can link one compilation with either.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/*.cc)
list(FILTER core_sources EXCLUDE REGEX "/team_(openmp|pool)\\.cc$")
vqhull_add_objects(vqhull_core ${core_sources} fortran/entry_points.c)
vqhull_add_objects(vqhull_pool src/threads/team_pool.cc)
set_target_properties(vqhull_pool PROPERTIES EXCLUDE_FROM_ALL ON)
set(team pool)
set(system_libraries "")
if(UNIX)
  set(system_libraries -pthread -lm)
endif()
if(OpenMP_CXX_FOUND)
  vqhull_add_objects(vqhull_openmp src/threads/team_openmp.cc)
  vqhull_add_objects(vqhull_shared_openmp src/threads/team_pool.cc)
  set_target_properties(vqhull_openmp vqhull_shared_openmp PROPERTIES EXCLUDE_FROM_ALL ON)
  target_link_libraries(vqhull_openmp PUBLIC OpenMP::OpenMP_CXX)
  target_link_libraries(vqhull_shared_openmp PUBLIC OpenMP::OpenMP_CXX)
  set(openmp_libraries ${OpenMP_CXX_LIBRARIES})
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU) # By name, so that it serves a fully static program too.
    set(openmp_libraries -lgomp)
  endif()
  if(VQHULL_OPENMP)
    set(team openmp)
    list(PREPEND system_libraries ${openmp_libraries})
  endif()
endif()
message(STATUS "VQhull takes its threads from: ${team}")

include("${VQHULL_CMAKE_DIR}/shared-library.cmake")
function(vqhull_add_library name kind team)
  add_library(${name} ${kind} $<TARGET_OBJECTS:vqhull_core> $<TARGET_OBJECTS:vqhull_${team}>)
  target_include_directories(${name} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(${name} PRIVATE ${ARGN})
  if(kind STREQUAL SHARED)
    vqhull_link_shared(${name} ${team})
  endif()
endfunction()

vqhull_add_library(vqhull SHARED ${team} ${system_libraries})
vqhull_add_library(vqhull_static STATIC ${team} ${system_libraries})
add_library(vqhull::vqhull ALIAS vqhull)
add_library(vqhull::vqhull_static ALIAS vqhull_static)
set_target_properties(vqhull PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
if(NOT WIN32 OR MINGW) # Elsewhere vqhull.lib is the import library.
  set_target_properties(vqhull_static PROPERTIES OUTPUT_NAME vqhull)
endif()
if(VQHULL_OPENMP_POOL AND OpenMP_CXX_FOUND)
  vqhull_add_library(vqhull_openmp_pool SHARED shared_openmp ${openmp_libraries} ${system_libraries})
  set_target_properties(vqhull_openmp_pool PROPERTIES OUTPUT_NAME vqhull LIBRARY_OUTPUT_DIRECTORY openmp-pool)
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/openmp-pool")
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(vqhull-config-version.cmake COMPATIBILITY SameMajorVersion)
# The pkg-config file finds the prefix from its own place, so an install can be moved.
file(RELATIVE_PATH pc_to_include "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN system_libraries " " pc_private_libraries)
configure_file("${VQHULL_CMAKE_DIR}/vqhull.pc.in" vqhull.pc @ONLY)

install(TARGETS vqhull vqhull_static EXPORT vqhull)
install(EXPORT vqhull NAMESPACE vqhull:: FILE vqhull-config.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/vqhull)
install(FILES "${PROJECT_BINARY_DIR}/vqhull-config-version.cmake"
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/vqhull)
install(FILES "${PROJECT_BINARY_DIR}/vqhull.pc" DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(FILES include/vqhull.h fortran/fvqhull.f90 TYPE INCLUDE)

if(VQHULL_FORTRAN AND NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(fortran)
endif()
if(VQHULL_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
