# Translations and locale need only Qt Core, so the command line shares them with the window.
add_library(trunkline-language STATIC)
trunkline_add_folders(trunkline-language language)
target_link_libraries(trunkline-language PUBLIC Trunkline::core Qt6::Core)
qt_add_translations(trunkline-language RESOURCE_PREFIX /translations LRELEASE_OPTIONS -silent -nounfinished
    TS_FILES ${PROJECT_SOURCE_DIR}/translations/trunkline_pt_PT.ts ${PROJECT_SOURCE_DIR}/translations/trunkline_pt_BR.ts)

if(NOT TRUNKLINE_WINDOW)
    return()
endif()

find_package(qpdf 11 REQUIRED) # Adds bookmarks and links to the PDF.

add_library(trunkline-ui STATIC)
trunkline_add_folders(trunkline-ui
    advice canvas compare document editors importing planning report results shell transport views)
set_target_properties(trunkline-ui PROPERTIES AUTOMOC ON)
target_link_libraries(trunkline-ui PUBLIC trunkline-language Qt6::Widgets Qt6::Charts Qt6::Svg
    PRIVATE qpdf::libqpdf spdlog::spdlog)
trunkline_precompile(trunkline-ui <QtWidgets>)

file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/* ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(trunkline-ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

# The manual is built in, so that F1 works offline wherever the program is.
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(trunkline-ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
