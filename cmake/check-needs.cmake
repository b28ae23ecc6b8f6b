# Fails unless LIBRARY needs only glibc, at MAX_GLIBC or older, and OpenMP's run-time library if
# TEAM comes from OpenMP. Run with cmake -P.
cmake_minimum_required(VERSION 3.21)

set(ENV{LC_ALL} C)
execute_process(COMMAND "${READELF}" --wide --dynamic --dyn-syms "${LIBRARY}"
  OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)

set(allowed "libc|libm|libpthread|ld-linux[^.]*")
if(TEAM MATCHES openmp)
  string(APPEND allowed "|libg?omp")
endif()
string(REGEX MATCHALL "Shared library: \\[[^]]+\\]" libraries "${listing}")
list(FILTER libraries EXCLUDE REGEX "\\[(${allowed})\\.so")
if(libraries)
  message(FATAL_ERROR "${LIBRARY} needs more than it may at run time. ${libraries}")
endif()

string(REGEX MATCHALL "[A-Za-z0-9_]+@GLIBC_[0-9.]+" symbols "${listing}")
foreach(symbol ${symbols})
  string(REGEX MATCH "[0-9.]+$" version "${symbol}")
  if(MAX_GLIBC AND version VERSION_GREATER MAX_GLIBC)
    message(SEND_ERROR "${LIBRARY} uses ${symbol}, so it would not load on glibc ${MAX_GLIBC}. "
      "If that does not matter, configure with -DVQHULL_MAX_GLIBC=${version}.")
  endif()
endforeach()
