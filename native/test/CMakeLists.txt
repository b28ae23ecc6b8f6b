# The C++ tests link the kernel's objects, so that they can switch instruction sets within one
# process and stand between the kernel and the system.

function(vqhull_test_options target)
  target_include_directories(${target} PRIVATE support ../include ../src)
  target_include_directories(${target} SYSTEM PRIVATE "${VQHULL_HIGHWAY_INCLUDE_DIR}")
  target_compile_definitions(${target} PRIVATE "$<$<BOOL:${VQHULL_TINY_TUNING}>:VQHULL_TINY_TUNING>")
  target_compile_options(${target} PRIVATE -O1 -fno-exceptions)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

add_library(vqhull_test_support OBJECT support/checked_groups.cc support/checked_stream.cc
  support/engines.cc support/harness.cc support/layouts.cc support/reference.cc support/shapes.cc)
vqhull_test_options(vqhull_test_support)

if(VQHULL_SANITIZE MATCHES fuzzer)
  # The fuzzer should explore the kernel, and not the reference.
  target_compile_options(vqhull_test_support PRIVATE -fno-sanitize=fuzzer-no-link)
  add_executable(vqhull_fuzz fuzz_target.cc)
  vqhull_test_options(vqhull_fuzz)
  target_link_libraries(vqhull_fuzz PRIVATE vqhull_test_support vqhull_core vqhull_pool)
  target_link_options(vqhull_fuzz PRIVATE -fsanitize=fuzzer)
  return()
endif()

# Only the GNU linkers have --wrap, by which tests count and refuse allocations and threads.
set(wraps OFF)
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT VQHULL_ZIG)
  set(wraps ON)
endif()

set(absent "")
if(NOT wraps)
  list(APPEND absent faults huge pool)
endif()
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  list(APPEND absent fork stack)
endif()

file(GLOB suite_sources CONFIGURE_DEPENDS *_test.cc)
foreach(suite ${absent})
  list(FILTER suite_sources EXCLUDE REGEX "/${suite}_test\\.cc$")
endforeach()
add_library(vqhull_test_suites OBJECT ${suite_sources} fuzz_target.cc support/main.cc)
if(wraps)
  target_sources(vqhull_test_suites PRIVATE support/system_calls.cc)
else()
  target_sources(vqhull_test_suites PRIVATE support/no_system_calls.cc)
endif()
vqhull_test_options(vqhull_test_suites)
target_compile_definitions(vqhull_test_suites PRIVATE
  "VQHULL_CASES=\"${PROJECT_SOURCE_DIR}/../src/test/resources/cases\"")

set(environment
  OMP_WAIT_POLICY=passive # Spinning workers would starve the other 63 on a small machine.
  ASAN_OPTIONS=abort_on_error=1
  "LSAN_OPTIONS=suppressions='${CMAKE_CURRENT_SOURCE_DIR}/leak-suppressions.txt'"
  TSAN_OPTIONS=halt_on_error=1
  UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1)

# Adds the program vqhull_test_TEAM, and a test for each suite named after the team.
function(vqhull_add_suites team)
  add_executable(vqhull_test_${team})
  target_link_libraries(vqhull_test_${team} PRIVATE vqhull_test_suites vqhull_test_support
    vqhull_core vqhull_${team} $<$<BOOL:${UNIX}>:-pthread>)
  if(wraps)
    target_link_options(vqhull_test_${team} PRIVATE
      LINKER:--wrap=malloc,--wrap=free,--wrap=mmap,--wrap=munmap,--wrap=pthread_create)
  endif()
  list(REMOVE_ITEM ARGN "" ${absent})
  foreach(suite ${ARGN})
    add_test(NAME ${team}.${suite} COMMAND vqhull_test_${team} ${suite})
    set_tests_properties(${team}.${suite} PROPERTIES ENVIRONMENT "${environment}")
  endforeach()
endfunction()

if(VQHULL_SANITIZE MATCHES thread)
  vqhull_add_suites(pool faults groups labels pool refusals shapes streams threads)
  return()
endif()

set(suites arguments bounds cases contract faults filter fuzz groups labels modes pool races refusals
  sequences shapes sizes small streams threads)
if(NOT VQHULL_SANITIZE)
  list(APPEND suites stack) # Sanitizers widen every frame.
endif()
set(fork "")
if(NOT VQHULL_SANITIZE AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  set(fork fork)
endif()
vqhull_add_suites(pool ${suites} ${fork})
if(TARGET vqhull_openmp)
  vqhull_add_suites(openmp groups modes.FlushToZero refusals threads ${fork})
endif()
if(VQHULL_SANITIZE)
  return()
endif()
if(TARGET vqhull_shared_openmp)
  vqhull_add_suites(shared_openmp threads ${fork})
endif()

if(wraps AND NOT VQHULL_TINY_TUNING AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME pool.huge COMMAND vqhull_test_pool huge)
  set_tests_properties(pool.huge PROPERTIES LABELS long)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_test(NAME abi.exports COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}"
    "-DLIBRARY=$<TARGET_FILE:vqhull>" -P "${CMAKE_CURRENT_SOURCE_DIR}/exports.cmake")
endif()
if(wraps)
  add_executable(vqhull_test_sabotage sabotage_test.c)
  target_include_directories(vqhull_test_sabotage PRIVATE ../include)
  target_link_libraries(vqhull_test_sabotage PRIVATE vqhull_core vqhull_pool -pthread -lm)
  target_link_options(vqhull_test_sabotage PRIVATE
    LINKER:--wrap=vqhull_indices,--wrap=vqhull_in_place,--wrap=vqhull_groups,--wrap=vqhull_stream_hull)
  add_test(NAME abi.sabotage COMMAND vqhull_test_sabotage)
endif()
add_executable(vqhull_test_abi abi_test.c)
target_link_libraries(vqhull_test_abi PRIVATE vqhull)
foreach(cap avx512 avx2 sse4 sve neon baseline unknown)
  add_test(NAME abi.cap_${cap} COMMAND vqhull_test_abi)
  set_tests_properties(abi.cap_${cap} PROPERTIES ENVIRONMENT VQHULL_ISA=${cap})
endforeach()
