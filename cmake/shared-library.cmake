# How each system links the shared library, so that it exports only the C interface and needs only
# the system's C library, and OpenMP's if `team` comes from there.

if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT VQHULL_SANITIZE)
  include("${CMAKE_CURRENT_LIST_DIR}/old-glibc.cmake")
endif()

# The options are given with -Wl, since CMake's LINKER: becomes -Xlinker, of which Zig takes few.
function(vqhull_link_shared library team)
  # The code uses nothing but the headers of the C++ library.
  if(NOT VQHULL_SANITIZE)
    set_target_properties(${library} PROPERTIES LINKER_LANGUAGE C)
  endif()
  if(WIN32)
    set_target_properties(${library} PROPERTIES PREFIX "")
  elseif(APPLE)
    target_link_options(${library} PRIVATE -Wl,-dead_strip)
  else()
    # nodelete: idle workers outlive every call, so their code must stay mapped.
    target_link_options(${library} PRIVATE -static-libgcc
      "-Wl,--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/exports.map"
      -Wl,--as-needed,-z,nodelete,-z,noexecstack,-z,relro,-z,now)
    if(NOT VQHULL_SANITIZE)
      target_link_options(${library} PRIVATE -Wl,--no-undefined)
    endif()
    if(TARGET vqhull_old_pthread)
      vqhull_suit_old_glibc(${library} ${team})
    endif()
  endif()
endfunction()
