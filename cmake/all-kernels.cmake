# Cross-compiles the kernel of every other platform, each in FOLDER/CLASSIFIER, and lays out the jar
# that holds them all. The kernel of this machine must be in FOLDER/host. Maven runs
#   cmake -DFOLDER=... -DJAVA_HOME=... -P all-kernels.cmake
cmake_minimum_required(VERSION 3.21)
include("${CMAKE_CURRENT_LIST_DIR}/jar-contents.cmake")

if(NOT EXISTS "${FOLDER}/host/openmp-jar/META-INF/vqhull/linux-x86_64-openmp")
  message(FATAL_ERROR "All the kernels are built on x86-64 Linux with glibc, by a compiler with OpenMP, "
    "and not with -Dnative.skip.")
endif()

set(classifiers linux-aarch_64    linux-x86_64-musl osx-aarch_64  osx-x86_64   windows-x86_64)
set(toolchains  aarch64-linux-gnu x86_64-linux-musl aarch64-macos x86_64-macos x86_64-windows)

# One file takes most of each build, so the builds run side by side, as the commands of one pipeline.
set(builds "")
foreach(classifier toolchain IN ZIP_LISTS classifiers toolchains)
  list(APPEND builds COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${FOLDER}/${classifier}" -DCLASSIFIER=${classifier}
    "-DJAVA_HOME=${JAVA_HOME}" "-DTOOLCHAIN=${CMAKE_CURRENT_LIST_DIR}/${toolchain}.cmake"
    -P "${CMAKE_CURRENT_LIST_DIR}/jar-kernel.cmake")
endforeach()
execute_process(${builds} COMMAND_ERROR_IS_FATAL ANY)

# The OpenMP kernel stays out, since it would be the one to run.
set(all "${FOLDER}/all-platforms/jar")
file(REMOVE_RECURSE "${all}/META-INF/vqhull")
foreach(part host ${classifiers})
  file(COPY "${FOLDER}/${part}/jar/META-INF/vqhull" DESTINATION "${all}/META-INF")
endforeach()
make_module("${all}" all-platforms)
