include(CheckLanguage)
check_language(Fortran)
if(NOT CMAKE_Fortran_COMPILER)
  message(STATUS "No Fortran compiler: the module fvqhull is installed as source only")
  return()
endif()
enable_language(Fortran)

# The module holds only interfaces, so its .mod file is all that is wanted of this target.
set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
add_library(fvqhull OBJECT fvqhull.f90)
set_target_properties(fvqhull PROPERTIES Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/fvqhull.mod" TYPE INCLUDE)
