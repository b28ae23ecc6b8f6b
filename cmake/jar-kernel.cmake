# Builds the kernel for a classifier jar, and lays out the jar's contents in FOLDER/jar. Maven runs
#   cmake -DFOLDER=... -DCLASSIFIER=linux-x86_64 -DJAVA_HOME=... [-DTOOLCHAIN=...] -P jar-kernel.cmake
# On x86-64 Linux the OpenMP kernel comes from the same objects, and goes in FOLDER/openmp-jar.
cmake_minimum_required(VERSION 3.21)
include("${CMAKE_CURRENT_LIST_DIR}/jar-contents.cmake")

# CMake refuses a cache that was made before the checkout was moved or copied.
set(build "${FOLDER}/cmake")
if(EXISTS "${build}/CMakeCache.txt")
  file(STRINGS "${build}/CMakeCache.txt" made_in REGEX "^CMAKE_CACHEFILE_DIR:" ENCODING UTF-8)
  if(NOT made_in STREQUAL "CMAKE_CACHEFILE_DIR:INTERNAL=${build}")
    file(REMOVE_RECURSE "${build}")
  endif()
endif()

string(COMPARE EQUAL ${CLASSIFIER} linux-x86_64 openmp)

# The kernel's own threads stand in for OpenMP, whose library a slim container lacks.
set(options -DCMAKE_BUILD_TYPE=Release -DVQHULL_OPENMP=OFF -DVQHULL_OPENMP_POOL=${openmp} -DVQHULL_FORTRAN=OFF
  "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY_RELEASE=${build}")
if(TOOLCHAIN AND NOT EXISTS "${build}/CMakeCache.txt")
  list(APPEND options --toolchain "${TOOLCHAIN}")
endif()
set(jobs $ENV{CMAKE_BUILD_PARALLEL_LEVEL})
if(NOT jobs)
  cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)
endif()
execute_process(COMMAND "${CMAKE_COMMAND}" -S "${CMAKE_CURRENT_LIST_DIR}/../native" -B "${build}" ${options}
  OUTPUT_QUIET RESULT_VARIABLE failed)
if(failed)
  file(REMOVE_RECURSE "${build}") # It would remember the compiler that was not found.
  message(FATAL_ERROR "The kernel for ${CLASSIFIER} cannot be built here.")
endif()

function(build_target target)
  execute_process(COMMAND "${CMAKE_COMMAND}" --build "${build}" --config Release --target ${target}
    --parallel ${jobs} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
endfunction()

if(CLASSIFIER MATCHES "^windows")
  set(name vqhull.dll)
elseif(CLASSIFIER MATCHES "^osx")
  set(name libvqhull.dylib)
else()
  set(name libvqhull.so)
endif()

build_target(vqhull)
add_kernel("${FOLDER}/jar" ${CLASSIFIER} "${build}/${name}")
make_module("${FOLDER}/jar" ${CLASSIFIER})

# The folder is there only if the compiler has OpenMP.
if(openmp AND EXISTS "${build}/openmp-pool")
  build_target(vqhull_openmp_pool)
  add_kernel("${FOLDER}/openmp-jar" ${CLASSIFIER}-openmp "${build}/openmp-pool/${name}")
  make_module("${FOLDER}/openmp-jar" ${CLASSIFIER}-openmp)
endif()
