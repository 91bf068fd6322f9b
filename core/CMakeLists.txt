add_library(trunkline-core STATIC)
add_library(Trunkline::core ALIAS trunkline-core)

# The numerical code is an object library so that the dev preset can optimise it alone.
add_library(trunkline-numerics OBJECT)
trunkline_add_folders(trunkline-numerics graph failure traffic)
target_compile_options(trunkline-numerics PRIVATE $<$<CONFIG:Dev>:-O2>)
trunkline_add_folders(trunkline-core
    model base findings network blocking availability sla survivability proximity economics planning compare io api)
target_sources(trunkline-core PRIVATE $<TARGET_OBJECTS:trunkline-numerics>)

foreach(target trunkline-core trunkline-numerics)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_link_libraries(${target} PRIVATE
        $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
        pugixml::pugixml TBB::tbb PkgConfig::Highway PkgConfig::Utf8proc PkgConfig::Zip ${GLPK_LIBRARY}
        ${CMAKE_DL_LIBS})
    trunkline_precompile(${target})
endforeach()
