# Cross-compiles for 64-bit Arm Linux with Debian's g++-aarch64-linux-gnu:
#   cmake -S native -B build --toolchain "$PWD/cmake/aarch64-linux-gnu.cmake"
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(CMAKE_C_COMPILER aarch64-linux-gnu-gcc)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)

set(CMAKE_FIND_ROOT_PATH /usr/aarch64-linux-gnu)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)

# Highway's headers suit every processor, but their neighbours on the host do not. So the compiler
# is shown a folder that holds nothing but a link to them.
if(NOT VQHULL_HIGHWAY_INCLUDE_DIR)
  find_path(host_headers hwy/foreach_target.h PATHS /usr/local/include /usr/include
    NO_CMAKE_FIND_ROOT_PATH NO_CACHE)
  if(host_headers)
    set(VQHULL_HIGHWAY_INCLUDE_DIR "${CMAKE_BINARY_DIR}/highway" CACHE PATH "The folder that holds hwy/")
    file(MAKE_DIRECTORY "${VQHULL_HIGHWAY_INCLUDE_DIR}")
    file(CREATE_LINK "${host_headers}/hwy" "${VQHULL_HIGHWAY_INCLUDE_DIR}/hwy" SYMBOLIC)
  endif()
endif()
