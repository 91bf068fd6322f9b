# libFuzzer targets, one for each parser. They compile only the part of the core that reads files.
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    message(FATAL_ERROR "TRUNKLINE_FUZZERS needs Clang")
endif()

add_library(trunkline-fuzzed STATIC parser_checks.cpp)
trunkline_add_core_folders(trunkline-fuzzed model io)
target_link_libraries(trunkline-fuzzed PUBLIC trunkline-unfuzzed pugixml::pugixml PkgConfig::Zip)

# What an import goes on to call once it has read the file. It is not instrumented.
add_library(trunkline-unfuzzed STATIC)
trunkline_add_core_folders(trunkline-unfuzzed base findings graph network failure planning/repair planning/routing)
target_sources(trunkline-unfuzzed PRIVATE
    ${PROJECT_SOURCE_DIR}/core/planning/picking.cpp ${PROJECT_SOURCE_DIR}/core/traffic/erlang.cpp)

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(trunkline-fuzzed PUBLIC -gline-tables-only -UNDEBUG -fsanitize=fuzzer-no-link ${sanitizers})
target_compile_definitions(trunkline-fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_link_options(trunkline-fuzzed PUBLIC -fsanitize=fuzzer ${sanitizers})

add_custom_target(fuzzers)
foreach(parser basemap project values delimited records xlsx sndlib_text sndlib_xml gml graphml net2plan node_link gnpy
        kml kmz geojson ofds_table)
    add_executable(fuzz-${parser} fuzz_target.cpp)
    target_compile_definitions(fuzz-${parser} PRIVATE TRUNKLINE_PARSER="${parser}")
    target_link_libraries(fuzz-${parser} PRIVATE trunkline-fuzzed)
    add_dependencies(fuzzers fuzz-${parser})
    # A few seconds from the sample files show that the target still builds and runs. A search takes far longer.
    set(corpus ${CMAKE_CURRENT_BINARY_DIR}/corpus-${parser})
    file(MAKE_DIRECTORY ${corpus})
    add_test(NAME fuzz/${parser} COMMAND fuzz-${parser} -seed=1 -max_total_time=4 -max_len=16384 ${corpus}
        ${PROJECT_SOURCE_DIR}/tests/data/import ${PROJECT_SOURCE_DIR}/tests/data/format ${PROJECT_SOURCE_DIR}/tests/data/basemap)
    set_tests_properties(fuzz/${parser} PROPERTIES TIMEOUT 300)
endforeach()
