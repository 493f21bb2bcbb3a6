function(dcel_test_program target)
  add_executable(${target} ${ARGN})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_include_directories(${target} SYSTEM PRIVATE ${doctest_INCLUDE})
  target_compile_definitions(${target} PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
  target_link_libraries(${target} PRIVATE dcel)
  dcel_own_code(${target})
  dcel_compile_by_folder(${target})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS core/*.cpp model/*.cpp)
dcel_test_program(dcel_tests main.cpp ${sources})
target_link_libraries(dcel_tests PRIVATE dcel_model)

if(EMSCRIPTEN)
  target_compile_definitions(dcel_tests PRIVATE DOCTEST_CONFIG_NO_POSIX_SIGNALS DOCTEST_CONFIG_NO_MULTITHREADING)
  target_link_options(dcel_tests PRIVATE -O1 -sEXIT_RUNTIME -sENVIRONMENT=node -sSINGLE_FILE)
  # Emscripten's output is CommonJS.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{\"type\": \"commonjs\"}\n")
  return()
endif()
add_test(NAME dcel_tests COMMAND dcel_tests)

if(DCEL_FUZZ)
  dcel_test_program(dcel_fuzz fuzz/targets.cpp)
  target_link_libraries(dcel_fuzz PRIVATE dcel_model)
  target_link_options(dcel_fuzz PRIVATE -fsanitize=fuzzer)
endif()

# CGAL and GEOS are only ever a second opinion. CGAL stays in its own files, which keeps the others quick to compile.
find_path(CGAL_INCLUDE CGAL/Arrangement_2.h)
find_library(GMP_LIBRARY gmp)
find_library(MPFR_LIBRARY mpfr)
find_library(GEOS_LIBRARY geos_c)
if(NOT (CGAL_INCLUDE AND GMP_LIBRARY AND MPFR_LIBRARY AND GEOS_LIBRARY))
  message(WARNING "CGAL, GMP, MPFR or GEOS is missing: the comparisons cannot be built.")
  return()
endif()
add_library(cgal_peer STATIC oracle/cgal_peer.cpp oracle/cgal_delaunay.cpp)
target_include_directories(cgal_peer SYSTEM PRIVATE ${CGAL_INCLUDE})
target_link_libraries(cgal_peer PRIVATE dcel ${MPFR_LIBRARY} ${GMP_LIBRARY})
target_compile_options(cgal_peer PRIVATE -frounding-math -fno-sanitize=all -g0)
target_compile_definitions(cgal_peer PRIVATE CGAL_NDEBUG)
dcel_own_code(cgal_peer)

dcel_test_program(dcel_oracle_tests main.cpp oracle/arrangement_test.cpp oracle/voronoi_test.cpp
                  oracle/geos_test.cpp oracle/location_test.cpp)
target_link_libraries(dcel_oracle_tests PRIVATE cgal_peer ${GEOS_LIBRARY})
add_test(NAME dcel_oracle_tests COMMAND dcel_oracle_tests)

dcel_test_program(dcel_bench bench/native.cpp)
target_link_libraries(dcel_bench PRIVATE cgal_peer)

# It compiles much of CGAL, so only scripts/bench asks for it.
dcel_test_program(dcel_location_bench bench/location.cpp)
set_target_properties(dcel_location_bench PROPERTIES EXCLUDE_FROM_ALL ON)
target_include_directories(dcel_location_bench SYSTEM PRIVATE ${CGAL_INCLUDE})
target_compile_options(dcel_location_bench PRIVATE -frounding-math)
target_link_libraries(dcel_location_bench PRIVATE ${MPFR_LIBRARY} ${GMP_LIBRARY})
