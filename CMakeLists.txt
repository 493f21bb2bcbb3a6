cmake_minimum_required(VERSION 3.22)
project(DcelExplorer VERSION 0.1.0 LANGUAGES CXX)

option(DCEL_SANITIZE "Build natively under ASan and UBSan" OFF)
option(DCEL_BUILD_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(DCEL_PLANARITY "Build dcel::planarity, which needs the headers of Boost" ${DCEL_BUILD_TESTS})
option(DCEL_INSTALL "Install the core, its headers and its CMake package" ${PROJECT_IS_TOP_LEVEL})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/options.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(core)
if(PROJECT_IS_TOP_LEVEL AND (EMSCRIPTEN OR DCEL_BUILD_TESTS))
  add_subdirectory(web)
endif()
if(DCEL_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
