# A project of its own, which uses an installed VQhull:
#   cmake -S native/examples -B build-examples -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.21)
project(vqhull_examples LANGUAGES C Fortran)

find_package(vqhull 0.1 REQUIRED)

add_executable(hull_c hull.c)
target_link_libraries(hull_c PRIVATE vqhull::vqhull)

add_executable(hull_c_static hull.c)
target_link_libraries(hull_c_static PRIVATE vqhull::vqhull_static)

add_executable(hull_fortran hull.f90)
target_link_libraries(hull_fortran PRIVATE vqhull::vqhull)
