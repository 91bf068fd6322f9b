# What the two programs share.
add_library(trunkline-console STATIC logging.cpp terminal.cpp)
target_link_libraries(trunkline-console PUBLIC Trunkline::core spdlog::spdlog)
target_compile_definitions(trunkline-console PUBLIC TRUNKLINE_VERSION="${PROJECT_VERSION}")

# The sanitizers bring allocators of their own, so only a release build has this one.
add_library(trunkline-allocator INTERFACE)
target_sources(trunkline-allocator INTERFACE $<$<CONFIG:Release>:${CMAKE_CURRENT_SOURCE_DIR}/allocator.cpp>)
target_link_libraries(trunkline-allocator INTERFACE $<$<CONFIG:Release>:PkgConfig::Jemalloc>)

add_executable(trunkline-cli)
trunkline_add_folders(trunkline-cli cli)
target_link_libraries(trunkline-cli PRIVATE trunkline-language trunkline-console trunkline-allocator CLI11::CLI11)
trunkline_precompile(trunkline-cli)

if(TRUNKLINE_WINDOW)
    add_executable(trunkline window_main.cpp)
    target_link_libraries(trunkline PRIVATE trunkline-ui trunkline-console trunkline-allocator)
endif()
