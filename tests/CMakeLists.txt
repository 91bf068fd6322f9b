# Helpers that tests and benchmarks share.
add_library(trunkline-test-support STATIC)
trunkline_add_folders(trunkline-test-support support)
target_link_libraries(trunkline-test-support PUBLIC Trunkline::core Qt6::Test nlohmann_json::nlohmann_json)
target_compile_definitions(trunkline-test-support PRIVATE
    TRUNKLINE_SOURCE_DIR="$<PATH:RELATIVE_PATH,${PROJECT_SOURCE_DIR},${CMAKE_RUNTIME_OUTPUT_DIRECTORY}>")
# Qt would put the folders in each command line, which defeats compiler caches.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
target_compile_options(trunkline-test-support PRIVATE $<$<CONFIG:Dev>:-O2>)

# One program for a folder of tests. CTest runs each NAME_test.cpp apart, as "folder/subfolder/NAME".
function(trunkline_add_tests folder)
    set(target test-${folder})
    add_executable(${target})
    trunkline_add_folders(${target} ${folder})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PRIVATE trunkline-test-support ${ARGN})
    # Tests are quick enough unoptimised, and compile in a third of the time.
    target_compile_options(${target} PRIVATE -O0)
    file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*_test.cpp)
    foreach(test IN LISTS tests)
        string(REGEX REPLACE "_test\\.cpp$" "" name ${test})
        add_test(NAME ${name} COMMAND ${target} ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77)
    endforeach()
endfunction()

trunkline_add_tests(core TBB::tbb PkgConfig::Zip)
trunkline_precompile(test-core <QTest>)

if(TRUNKLINE_WINDOW)
    trunkline_add_tests(app)
    trunkline_precompile(test-app <QTest>)
    add_dependencies(test-app trunkline-cli)
    trunkline_add_tests(ui trunkline-ui)
    trunkline_precompile(test-ui <QTest> <QtWidgets>)
    add_dependencies(test-ui trunkline-cli)
endif()

if(TRUNKLINE_WINDOW)
    find_package(benchmark REQUIRED)
    add_executable(trunkline-benchmarks EXCLUDE_FROM_ALL)
    trunkline_add_folders(trunkline-benchmarks benchmarks)
    target_link_libraries(trunkline-benchmarks PRIVATE
        trunkline-test-support trunkline-ui trunkline-allocator PkgConfig::Highway benchmark::benchmark)
    add_dependencies(trunkline-benchmarks trunkline trunkline-cli)
endif()

if(TRUNKLINE_FUZZERS)
    add_subdirectory(fuzz)
endif()
if(TRUNKLINE_THREAD_TESTS)
    add_subdirectory(threads)
endif()
