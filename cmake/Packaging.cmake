include(CMakePackageConfigHelpers)

# Examples, translations and the manual are built into the programs. The copies are for the command line and for reading.
install(TARGETS trunkline trunkline-cli)
install(DIRECTORY resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/trunkline)
install(FILES resources/trunkline.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/trunkline)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/trunkline)
install(FILES packaging/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/trunkline)
install(FILES resources/icons/trunkline.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES packaging/trunkline.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/app.trunkline.Trunkline.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES packaging/trunkline-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME trunkline.xml)
function(trunkline_install_compressed file folder)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS packaging/${file})
    execute_process(COMMAND gzip -9 --no-name --stdout ${PROJECT_SOURCE_DIR}/packaging/${file}
        OUTPUT_FILE ${PROJECT_BINARY_DIR}/${file}.gz COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${PROJECT_BINARY_DIR}/${file}.gz DESTINATION ${folder})
endfunction()
trunkline_install_compressed(trunkline.1 ${CMAKE_INSTALL_MANDIR}/man1)
trunkline_install_compressed(trunkline-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
trunkline_install_compressed(changelog ${CMAKE_INSTALL_DATADIR}/doc/trunkline) # Debian's policy asks for one.

# Installed headers are a promise: programs written against them keep compiling. Add to the list with care.
set(public_headers
    core/model/element_ref.h core/model/elements.h core/model/message.h core/model/money.h core/model/problem.h
    core/model/project.h core/model/run_control.h core/model/scenario.h core/model/service_elements.h
    core/model/shape.h core/model/study.h core/model/transport_settings.h core/model/value.h
    core/io/project_file.h core/api/blocking.h)
target_sources(trunkline-core PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES ${public_headers})
set_target_properties(trunkline-core PROPERTIES EXPORT_NAME core)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Trunkline)
install(TARGETS trunkline-core EXPORT TrunklineTargets FILE_SET HEADERS DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/trunkline)
install(EXPORT TrunklineTargets NAMESPACE Trunkline:: DESTINATION ${package_folder})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/TrunklineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/TrunklineConfig.cmake cmake/CoreLibraries.cmake ${PROJECT_BINARY_DIR}/TrunklineConfigVersion.cmake
    DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME trunkline)
set(CPACK_PACKAGE_CONTACT "Trunkline maintainers <maintainers@trunkline.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "Trunkline walks a network's likeliest failure states, solves call blocking in
each, and shows which components matter and which routing is better. It also
covers connection availability, SLA risk, disaster survivability and duct
selection, and prints its findings as a PDF.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins and fonts are loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, fonts-dejavu-core")
# GDAL reads shapefiles, GeoPackage, projections, xls and ods, and Magics has the base map. Both are sought when needed.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, libgdal32, libmagics++-data")
# What a program that links to the engine needs.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "pkgconf, libglpk-dev, libhwy-dev, libpugixml-dev, libtbb-dev, libutf8proc-dev, libzip-dev")
include(CPack)
