# Lets the shared library run on an older glibc than the one that it is built on, and checks that.
#
# glibc 2.32 and 2.34 moved the thread functions from libpthread.so.0 to libc.so.6 and gave them new
# symbol versions, without changing them. Linking against an empty stand-in for the old
# libpthread.so.0 binds them as an old toolchain would, which every later glibc honours.

include(CheckSymbolExists)
check_symbol_exists(__GLIBC__ features.h VQHULL_HAS_GLIBC)
if(NOT VQHULL_HAS_GLIBC OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  return()
endif()

set(moved_functions pthread_attr_setguardsize pthread_attr_setstacksize pthread_create
  pthread_detach pthread_getspecific pthread_join pthread_key_create pthread_mutex_trylock
  pthread_once pthread_setspecific pthread_sigmask)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  set(versions 2.2.5 2.12)
  set(functions_2.2.5 ${moved_functions})
  set(functions_2.12 pthread_setname_np)
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL aarch64)
  set(versions 2.17)
  set(functions_2.17 ${moved_functions} pthread_setname_np)
else()
  return()
endif()

set(source "")
set(script "")
foreach(version ${versions})
  string(APPEND script "GLIBC_${version} {\n")
  foreach(function ${functions_${version}})
    string(APPEND source "void ${function}(void) {}\n")
    string(APPEND script "  ${function};\n")
  endforeach()
  string(APPEND script "};\n")
endforeach()
set(folder "${PROJECT_BINARY_DIR}/old-glibc")
file(CONFIGURE OUTPUT "${folder}/pthread.c" CONTENT "${source}")
file(CONFIGURE OUTPUT "${folder}/pthread.map" CONTENT "${script}")

add_library(vqhull_old_pthread MODULE "${folder}/pthread.c")
set_target_properties(vqhull_old_pthread PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${folder}")
target_compile_options(vqhull_old_pthread PRIVATE -fno-builtin)
target_link_options(vqhull_old_pthread PRIVATE -nostdlib LINKER:-soname,libpthread.so.0
  "LINKER:--version-script=${folder}/pthread.map")

set(VQHULL_MAX_GLIBC 2.17 CACHE STRING "The newest glibc that the library may need, or empty for any")

function(vqhull_suit_old_glibc library team)
  # Given as an option, so that its folder stays out of the run-time search path.
  add_dependencies(${library} vqhull_old_pthread)
  target_link_options(${library} PRIVATE
    "LINKER:--push-state,--no-as-needed,$<TARGET_FILE:vqhull_old_pthread>,--pop-state")
  add_custom_command(TARGET ${library} POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DREADELF=${CMAKE_READELF}" "-DLIBRARY=$<TARGET_FILE:${library}>"
      "-DMAX_GLIBC=${VQHULL_MAX_GLIBC}" "-DTEAM=${team}" -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check-needs.cmake")
endfunction()
