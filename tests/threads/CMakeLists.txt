# The tests of Runner and ProjectCheck once more, with only the code that they need, so that ThreadSanitizer builds quickly.
add_executable(test-threads)
trunkline_add_core_folders(test-threads model base graph network planning/repair)
target_sources(test-threads PRIVATE
    ${PROJECT_SOURCE_DIR}/core/planning/picking.cpp ${PROJECT_SOURCE_DIR}/core/traffic/erlang.cpp)
set(ui ${PROJECT_SOURCE_DIR}/ui)
set(sources ${ui}/language/language.cpp ../core/main.cpp ../support/test_registry.cpp)
foreach(name document project_check project_delta runner)
    list(APPEND sources ${ui}/document/${name}.cpp ${ui}/document/${name}.h)
endforeach()
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP document)
target_sources(test-threads PRIVATE ${sources})
set_target_properties(test-threads PROPERTIES AUTOMOC ON)
target_link_libraries(test-threads PRIVATE Qt6::Gui Qt6::Test spdlog::spdlog)

# addr2line comes with the compiler's binutils, where Clang's own symbolizer would need all of LLVM.
find_program(ADDR2LINE addr2line REQUIRED)
set(options halt_on_error=1:external_symbolizer_path=${ADDR2LINE})
string(APPEND options ":suppressions='${CMAKE_CURRENT_SOURCE_DIR}/suppressions.txt'")
foreach(name project_check runner)
    target_sources(test-threads PRIVATE ../ui/document/${name}_test.cpp)
    add_test(NAME threads/${name} COMMAND test-threads ui/document/${name})
    set_tests_properties(threads/${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77 ENVIRONMENT "TSAN_OPTIONS=${options}")
endforeach()
