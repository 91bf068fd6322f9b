add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
# GCC 12 reports overlaps and overflows that cannot happen in inlined std::string and std::variant code.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized>")
# Debian's hardening flags. Its compilers make position-independent programs unasked.
set(release $<CONFIG:Release>)
add_compile_options("$<${release}:-fstack-protector-strong;-Wformat;-Werror=format-security>")
add_compile_definitions($<${release}:_FORTIFY_SOURCE=2>)
add_link_options($<${release}:LINKER:-z,relro,-z,now>)
# oneTBB has a function named emit.
add_compile_definitions(QT_NO_KEYWORDS)

# Adds every source and header under the given folders to a target. A unity build joins each folder's sources.
function(trunkline_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            # Without this, CMake 3.25 does not run moc on a file that is new since the last build.
            set_property(TARGET ${target} APPEND PROPERTY AUTOGEN_TARGET_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${file})
            cmake_path(GET file PARENT_PATH parent)
            string(MAKE_C_IDENTIFIER ${parent} group)
            if(file MATCHES "_simd\\.cpp$")
                # Highway includes such a file once for each instruction set.
                set_source_files_properties(${file} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
            else()
                set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
            endif()
        endforeach()
    endforeach()
endfunction()

# Compiles some folders of the engine into a target, for builds that cannot afford all of it.
function(trunkline_add_core_folders target)
    list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/core/ OUTPUT_VARIABLE folders)
    trunkline_add_folders(${target} ${folders})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC Boost::headers nlohmann_json::nlohmann_json TBB::tbb PkgConfig::Utf8proc)
endfunction()

# Precompiles the standard library and the given headers, which pays only when files are compiled one by one.
function(trunkline_precompile target)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <cmath> <filesystem> <functional> <map> <memory>
            <numeric> <optional> <random> <set> <span> <stop_token> <string> <unordered_map> <variant> <vector> ${ARGN})
    endif()
endfunction()

# Qt 6.4's moc cannot parse <concepts>, so it is told that it has read it.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

# Clang warns about GCC 12's own std::stable_sort.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
