cmake_minimum_required(VERSION 3.20)
project(caudal VERSION 1.0.0 LANGUAGES C)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_FLAGS_SANITIZED "-Og -g1")

option(CAUDAL_WERROR "Treat warnings as errors" OFF)
set(CAUDAL_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)

# Fused multiply-add would make results differ between processors.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wno-missing-field-initializers)
# The checkout's path stays out of the program.
add_compile_options(-fmacro-prefix-map=${CMAKE_SOURCE_DIR}/=)
add_compile_options(-Werror=implicit-function-declaration)
if(CAUDAL_WERROR)
  add_compile_options(-Werror)
endif()
if(CAUDAL_SANITIZE)
  add_compile_options(-fsanitize=${CAUDAL_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${CAUDAL_SANITIZE})
endif()

# Each folder under src/platform serves one system. It alone, and the tests, see more of the C
# library than ISO C.
set(system_folder posix)
set(system_definitions _XOPEN_SOURCE=700 _DEFAULT_SOURCE)
file(GLOB system_sources CONFIGURE_DEPENDS src/platform/${system_folder}/*.c)
set_source_files_properties(${system_sources} PROPERTIES COMPILE_DEFINITIONS
                            "${system_definitions}")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_SOURCE_DIR} src/*.c)
list(FILTER sources EXCLUDE REGEX "^src/(cli/main\\.c$|platform/[^/]+/)")
add_library(caudal_core STATIC ${sources} ${system_sources})
include(cmake/Lexicon.cmake)
target_include_directories(caudal_core PUBLIC src)
target_link_libraries(caudal_core PUBLIC caudal_dependencies)
target_compile_definitions(caudal_core PUBLIC CAUDAL_VERSION="${PROJECT_VERSION}")

add_executable(caudal src/cli/main.c)
target_link_libraries(caudal PRIVATE caudal_core)

foreach(target caudal_core caudal)
  target_compile_options(${target} PRIVATE -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wvla
                         -Wstrict-prototypes -Wmissing-prototypes -Wswitch-enum -Wundef
                         -Wwrite-strings -Wno-overlength-strings)
endforeach()

# The program looks for share/caudal beside its executable, or one level up once installed.
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/share/caudal)
foreach(folder templates fonts)
  file(CREATE_LINK ${CMAKE_SOURCE_DIR}/${folder} ${CMAKE_BINARY_DIR}/share/caudal/${folder}
       SYMBOLIC)
endforeach()

install(TARGETS caudal RUNTIME DESTINATION bin)
install(DIRECTORY templates fonts samples DESTINATION share/caudal PATTERN salida EXCLUDE)

# Benchmarks, fuzzers and the package each keep their rules beside their files.
foreach(folder bench fuzz packaging)
  if(EXISTS ${CMAKE_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

enable_testing()
add_subdirectory(tests)
