file(GLOB_RECURSE sources CONFIGURE_DEPENDS dcel/*.cpp)
add_library(dcel STATIC ${sources})
add_library(dcel::dcel ALIAS dcel)
target_include_directories(dcel PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(dcel SYSTEM PRIVATE ${nlohmann_INCLUDE} ${fast_float_INCLUDE})
target_compile_features(dcel PUBLIC cxx_std_20)
target_compile_definitions(dcel PRIVATE JSON_NO_IO)
dcel_own_code(dcel)
dcel_compile_by_folder(dcel)
dcel_compile_for_speed(dcel
  dcel/algorithms/cuts dcel/algorithms/monotone_pieces dcel/algorithms/noding dcel/algorithms/triangulation
  dcel/algorithms/vertex_merging dcel/geometry/crossing dcel/geometry/graph dcel/geometry/sweep
  dcel/geometry/sweep_status dcel/location/edge_grid dcel/location/locator dcel/topology/builder
  dcel/topology/editing/filling dcel/topology/journal dcel/topology/embedding
  dcel/topology/location dcel/topology/subdivision)

if(DCEL_INSTALL)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/dcel)
  install(TARGETS dcel EXPORT dcel INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY dcel TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
  install(EXPORT dcel NAMESPACE dcel:: FILE dcelConfig.cmake DESTINATION ${package_folder})
  write_basic_package_version_file(dcelConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/dcelConfigVersion.cmake DESTINATION ${package_folder})
endif()
