# One libFuzzer program for every target of tests/support/fuzzing.c. fuzz/run builds and runs it.
option(CAUDAL_FUZZ "Build the fuzzer, with clang" OFF)
add_compile_definitions(${system_definitions})
if(NOT CAUDAL_FUZZ)
  # Never built: it tells the linters how the file is compiled.
  add_library(fuzzer_source OBJECT EXCLUDE_FROM_ALL main.c)
  target_include_directories(fuzzer_source PRIVATE ${CMAKE_SOURCE_DIR}/tests)
  target_link_libraries(fuzzer_source PRIVATE caudal_core)
  return()
endif()
if(NOT CMAKE_C_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "CAUDAL_FUZZ needs clang")
endif()

target_compile_options(caudal_core PRIVATE -fsanitize=fuzzer-no-link)
add_executable(fuzzer main.c ${CMAKE_SOURCE_DIR}/tests/support/fuzzing.c)
target_include_directories(fuzzer PRIVATE ${CMAKE_SOURCE_DIR}/tests)
target_link_libraries(fuzzer PRIVATE caudal_core)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
