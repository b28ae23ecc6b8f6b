# What the toolchain files that cross-compile with Zig share. Each sets zig_target. Zig brings
# Clang, a linker, and the headers and stub libraries of every system.
set(zig_version 0.15.2)

find_program(VQHULL_ZIG zig NO_CMAKE_FIND_ROOT_PATH)
set(found "")
if(VQHULL_ZIG)
  execute_process(COMMAND "${VQHULL_ZIG}" version OUTPUT_VARIABLE found OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
if(NOT found STREQUAL zig_version)
  unset(VQHULL_ZIG CACHE)
  message(FATAL_ERROR "This build needs Zig ${zig_version} on the PATH. Get it from "
    "https://ziglang.org/download/, or with: micromamba create -n zig -c conda-forge zig=${zig_version}")
endif()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES VQHULL_ZIG)

# Clang 18 to 20 give 512-bit registers to functions marked for AVX-512 only with the feature
# evex512, which old Highway does not name. By itself the feature allows no instruction.
set(zig_cpu baseline)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  set(zig_cpu baseline+evex512)
endif()

set(CMAKE_C_COMPILER "${VQHULL_ZIG}" cc -target ${zig_target} -mcpu=${zig_cpu})
set(CMAKE_CXX_COMPILER "${VQHULL_ZIG}" c++ -target ${zig_target} -mcpu=${zig_cpu})
# Zig adds debug information unasked.
set(CMAKE_C_FLAGS_INIT -g0)
set(CMAKE_CXX_FLAGS_INIT -g0)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -s)
set(CMAKE_INSTALL_NAME_TOOL false) # CMake insists on one for macOS, but nothing is installed.
set(CMAKE_INSTALL_NAME_DIR /usr/local/lib) # Otherwise the library would name the folder that it was built in.
set(CMAKE_BUILD_WITH_INSTALL_NAME_DIR ON)

# CMake would find these out by linking a program, for which Zig would first build all of libc++.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
foreach(language C CXX)
  set(CMAKE_${language}_COMPILER_ID_RUN ON)
  set(CMAKE_${language}_COMPILER_ID Clang)
  set(CMAKE_${language}_COMPILER_VERSION 20.1)
  set(CMAKE_${language}_STANDARD_COMPUTED_DEFAULT 17)
  set(CMAKE_${language}_EXTENSIONS_COMPUTED_DEFAULT ON)
  set(CMAKE_${language}_ARCHIVE_CREATE "\"${VQHULL_ZIG}\" ar qc <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_APPEND "\"${VQHULL_ZIG}\" ar q <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "\"${VQHULL_ZIG}\" ranlib <TARGET>")
endforeach()

include("${CMAKE_CURRENT_LIST_DIR}/host-highway.cmake")
