# Fails unless LIBRARY exports exactly the names in exported-symbols.txt. Run with cmake -P.
cmake_minimum_required(VERSION 3.21)

execute_process(COMMAND "${NM}" --dynamic --defined-only "${LIBRARY}"
  OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "[0-9a-f]+ . ([^\n]+)\n" "\\1;" exported "${listing}")
file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/exported-symbols.txt" promised)

foreach(name ${promised})
  if(NOT name IN_LIST exported)
    message(SEND_ERROR "${name} is no longer exported, which breaks programs that call it.")
  endif()
endforeach()
foreach(name ${exported})
  if(NOT name IN_LIST promised)
    message(SEND_ERROR "${name} is exported. Hide it, or add it to exported-symbols.txt for ever.")
  endif()
endforeach()
