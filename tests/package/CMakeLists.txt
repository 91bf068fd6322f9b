# A program of someone else's that uses the installed engine. check.sh builds it.
cmake_minimum_required(VERSION 3.25)
project(MeanBlocking LANGUAGES CXX)
find_package(Trunkline 1.0 REQUIRED)
add_executable(mean-blocking mean_blocking.cpp)
target_link_libraries(mean-blocking PRIVATE Trunkline::core)
