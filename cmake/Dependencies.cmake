# Every library is a Debian package; packaging/trunkline.sh installs them.
include(${CMAKE_CURRENT_LIST_DIR}/CoreLibraries.cmake)
find_package(Boost REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(spdlog REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg Test LinguistTools)
