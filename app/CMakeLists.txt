add_library(trunkline-logging STATIC logging.cpp)
target_link_libraries(trunkline-logging PUBLIC Trunkline::core spdlog::spdlog)
target_compile_definitions(trunkline-logging PUBLIC TRUNKLINE_VERSION="${PROJECT_VERSION}")

add_executable(trunkline-cli)
trunkline_add_folders(trunkline-cli cli)
target_link_libraries(trunkline-cli PRIVATE trunkline-language trunkline-logging CLI11::CLI11)
trunkline_precompile(trunkline-cli)

if(TRUNKLINE_WINDOW)
    add_executable(trunkline window_main.cpp)
    target_link_libraries(trunkline PRIVATE trunkline-ui trunkline-logging)
endif()
