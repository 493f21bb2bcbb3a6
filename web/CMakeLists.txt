file(GLOB_RECURSE model_sources CONFIGURE_DEPENDS model/*.cpp)
add_library(dcel_model STATIC ${model_sources})
target_include_directories(dcel_model PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(dcel_model PUBLIC dcel)
dcel_own_code(dcel_model)
dcel_compile_by_folder(dcel_model)
dcel_compile_for_speed(dcel_model
  model/camera model/figure/annotations model/figure/edge_finder model/figure/figure model/figure/label_placer
  model/figure/screen_grid model/figure/tracks model/views/plane_view model/views/view)

if(NOT EMSCRIPTEN)
  return()
endif()

# shaders/fill.vert becomes dcel::shaders::fill_vert.
file(GLOB shader_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_files})
set(shader_constants "")
foreach(file IN LISTS shader_files)
  get_filename_component(name ${file} NAME)
  string(MAKE_C_IDENTIFIER ${name} name)
  file(READ ${file} source)
  string(REGEX REPLACE "//[^\n]*" "" source "${source}")
  string(APPEND shader_constants "inline constexpr const char* ${name} = R\"glsl(${source})glsl\";\n")
endforeach()
file(CONFIGURE OUTPUT generated/shaders.hpp CONTENT "#pragma once\nnamespace dcel::shaders {\n@shader_constants@}\n" @ONLY)

function(dcel_wasm_module target)
  add_executable(${target} ${ARGN})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE dcel_model)
  target_link_options(${target} PRIVATE --bind --no-entry -sMODULARIZE -sENVIRONMENT=web,worker -sFILESYSTEM=0
                      -sDYNAMIC_EXECUTION=0)
  # The glue code is CommonJS, in a package whose .js files are modules.
  add_custom_command(TARGET ${target} POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy ${target}.js ${target}.cjs)
  dcel_own_code(${target})
  dcel_compile_by_folder(${target})
endfunction()

function(dcel_imgui_module target)
  dcel_wasm_module(${target} ${ARGN})
  target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
  target_link_libraries(${target} PRIVATE imgui)
  target_link_options(${target} PRIVATE -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
                      -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0)
endfunction()

set(library_sources bindings/library.cpp bindings/editing.cpp bindings/location.cpp bindings/decimals.cpp)
set(inline_limit -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size)
dcel_wasm_module(dcel_module ${library_sources} bindings/borrowed.cpp)
# With more inlining it packs worse.
target_link_options(dcel_module PRIVATE ${inline_limit}=20 -Wl,--wrap=strtod,--wrap=sin,--wrap=cos,--wrap=atan2,--wrap=snprintf
                    -sINCOMING_MODULE_JS_API=wasmBinary)

add_executable(unpacker_module unpacker/main.cpp unpacker/lzma.cpp unpacker/weaver.cpp)
set_target_properties(unpacker_module PROPERTIES SUFFIX .wasm)
target_include_directories(unpacker_module PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(unpacker_module PRIVATE cxx_std_20)
target_compile_options(unpacker_module PRIVATE -Os -fno-builtin -fno-lto)
target_link_options(unpacker_module PRIVATE --no-entry -sSTANDALONE_WASM -sINITIAL_MEMORY=5MB)
dcel_own_code(unpacker_module)
add_dependencies(dcel_module unpacker_module)

file(GLOB page_sources CONFIGURE_DEPENDS render/*.cpp panels/*.cpp platform/*.cpp)
dcel_imgui_module(explorer_module ${library_sources} bindings/page.cpp bindings/studio.cpp ${page_sources})
# Fewer functions start sooner. With more inlining, what belongs in the rest would land in the first part.
target_link_options(explorer_module PRIVATE ${inline_limit}=150 -Wl,--wrap=strtod)

if(DCEL_PLANARITY)
  add_executable(planarity_module bindings/planarity.cpp)
  set_target_properties(planarity_module PROPERTIES SUFFIX .wasm)
  target_link_libraries(planarity_module PRIVATE dcel_planarity)
  target_link_options(planarity_module PRIVATE --no-entry -sSTANDALONE_WASM)
  dcel_own_code(planarity_module)
endif()

# The page's peer in the benchmark.
if(DCEL_BUILD_TESTS)
  dcel_imgui_module(empty_module ../tests/bench/empty_page.cpp platform/window.cpp render/gl.cpp render/panel_renderer.cpp)
  set_target_properties(empty_module PROPERTIES EXCLUDE_FROM_ALL ON UNITY_BUILD_MODE BATCH)
endif()
