# The manual page, shell completion and the Debian package.
find_program(GZIP gzip REQUIRED)
add_custom_command(OUTPUT caudal.1.gz DEPENDS caudal.1
                   COMMAND ${GZIP} -9nc ${CMAKE_CURRENT_SOURCE_DIR}/caudal.1 > caudal.1.gz)
add_custom_target(manual ALL DEPENDS caudal.1.gz)
add_dependencies(caudal manual)

install(FILES ${CMAKE_CURRENT_BINARY_DIR}/caudal.1.gz DESTINATION share/man/man1)
install(FILES caudal.bash DESTINATION share/bash-completion/completions RENAME caudal)
install(FILES ${CMAKE_SOURCE_DIR}/LICENSE DESTINATION share/doc/caudal RENAME copyright)
install(DIRECTORY ${CMAKE_SOURCE_DIR}/docs/ DESTINATION share/doc/caudal)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The caudal authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "drinking-water feasibility studies from project data")
set(CPACK_PACKAGE_DESCRIPTION
    "caudal runs the hydraulic and economic design of a water supply, and writes\nthe report as PDF, with live Excel workbooks and DXF drawings, in Spanish.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
# Libraries are found from the executable; the hyphenation patterns are data.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS hyphen-es)
include(CPack)
