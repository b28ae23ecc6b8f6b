# Builds the kernel for a classifier jar, and lays out the jar's contents in FOLDER/jar. Maven runs
#   cmake -DFOLDER=... -DCLASSIFIER=linux-x86_64 [-DTOOLCHAIN=...] -P jar-kernel.cmake
cmake_minimum_required(VERSION 3.21)

# CMake refuses a cache that was made before the checkout was moved or copied.
set(cache "${FOLDER}/cmake/CMakeCache.txt")
if(EXISTS "${cache}")
  file(STRINGS "${cache}" made_in REGEX "^CMAKE_CACHEFILE_DIR:" ENCODING UTF-8)
  if(NOT made_in STREQUAL "CMAKE_CACHEFILE_DIR:INTERNAL=${FOLDER}/cmake")
    file(REMOVE_RECURSE "${FOLDER}/cmake")
  endif()
endif()

# The kernel's own thread pool stands in for OpenMP, whose library a slim container lacks.
set(options -DCMAKE_BUILD_TYPE=Release -DVQHULL_OPENMP=OFF -DVQHULL_FORTRAN=OFF -DVQHULL_TESTS=OFF
  "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY_RELEASE=${FOLDER}/cmake")
if(TOOLCHAIN AND NOT EXISTS "${cache}")
  list(APPEND options --toolchain "${TOOLCHAIN}")
endif()
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
execute_process(COMMAND "${CMAKE_COMMAND}" -S "${CMAKE_CURRENT_LIST_DIR}/../native" -B "${FOLDER}/cmake"
  ${options} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND "${CMAKE_COMMAND}" --build "${FOLDER}/cmake" --config Release --target vqhull
  --parallel ${cores} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)

if(CLASSIFIER MATCHES "^windows")
  set(name vqhull.dll)
elseif(CLASSIFIER MATCHES "^osx")
  set(name libvqhull.dylib)
else()
  set(name libvqhull.so)
endif()

# The folder's name is no Java package, so modules do not hide it and shading does not move it.
set(resources "${FOLDER}/jar/META-INF/vqhull/${CLASSIFIER}")
file(MAKE_DIRECTORY "${resources}")
file(REAL_PATH "${FOLDER}/cmake/${name}" built)
file(COPY_FILE "${built}" "${resources}/${name}" ONLY_IF_DIFFERENT)
file(SHA256 "${built}" sum)
file(CONFIGURE OUTPUT "${resources}/${name}.sha256" CONTENT "${sum}")
file(COPY "${CMAKE_CURRENT_LIST_DIR}/../LICENSE" DESTINATION "${FOLDER}/jar/META-INF")
