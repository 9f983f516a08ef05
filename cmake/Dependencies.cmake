# Finds every library, and gathers them in the target caudal_dependencies.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(packaged REQUIRED IMPORTED_TARGET libpcre2-8 yaml-0.1 md4c libzip expat
                  libutf8proc libmd libpng libjpeg zlib cminpack)

add_library(caudal_dependencies INTERFACE)
target_link_libraries(caudal_dependencies INTERFACE PkgConfig::packaged Threads::Threads m)

# These ship no pkg-config file, but for libxlsxwriter. On Debian 13 that one asks for minizip's,
# which adds a folder whose zip.h hides libzip's.
foreach(name xlsxwriter hpdf csv hyphen amd ldl)
  find_library(${name}_library ${name} REQUIRED)
  target_link_libraries(caudal_dependencies INTERFACE ${${name}_library})
endforeach()
find_path(suitesparse_include amd.h PATH_SUFFIXES suitesparse REQUIRED)
target_include_directories(caudal_dependencies SYSTEM INTERFACE ${suitesparse_include})
