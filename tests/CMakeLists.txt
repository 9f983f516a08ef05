# Each test_*.c is one cmocka program, and each test_*.py one end-to-end script. Both run from
# the root of the project. The programs are built by the target `tests`.
pkg_check_modules(cmocka IMPORTED_TARGET cmocka)
if(NOT cmocka_FOUND)
  message(STATUS "cmocka was not found: the tests are left out")
  return()
endif()

add_compile_definitions(${system_definitions})

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC EXCLUDE_FROM_ALL ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC caudal_core PkgConfig::cmocka)
add_custom_target(tests)
add_dependencies(tests caudal)

set(test_environment "CAUDAL=$<TARGET_FILE:caudal>" "CAUDAL_SANITIZE=${CAUDAL_SANITIZE}"
    "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support" PYTHONDONTWRITEBYTECODE=1)
# Debian's own interpreter is the one that sees python3-openpyxl and python3-ezdxf.
find_program(CAUDAL_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH)
find_program(CAUDAL_PYTHON python3)

file(GLOB_RECURSE test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     */test_*.c */test_*.py)
foreach(file ${test_files})
  string(REGEX REPLACE "test_([^/]*)\\.(c|py)$" "\\1" name ${file})
  string(REPLACE "/" "_" name ${name})
  if(file MATCHES "\\.c$")
    add_executable(test_${name} EXCLUDE_FROM_ALL ${file})
    target_link_libraries(test_${name} PRIVATE test_support)
    add_dependencies(tests test_${name})
    add_test(NAME ${name} COMMAND test_${name} WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
  else()
    add_test(NAME ${name} COMMAND ${CAUDAL_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/${file}
             WORKING_DIRECTORY ${CMAKE_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES LABELS end-to-end)
  endif()
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" SKIP_RETURN_CODE 77
                       TIMEOUT 600)
endforeach()
