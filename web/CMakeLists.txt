if(NOT EMSCRIPTEN)
  return()
endif()

function(dcel_wasm_module target)
  add_executable(${target} bindings/library.cpp ${ARGN})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE dcel)
  target_link_options(${target} PRIVATE --bind --no-entry -sMODULARIZE -sENVIRONMENT=web,worker -sFILESYSTEM=0
                      -sDYNAMIC_EXECUTION=0)
  # The glue code is CommonJS, in a package whose .js files are modules.
  add_custom_command(TARGET ${target} POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy ${target}.js ${target}.cjs)
  dcel_own_code(${target})
endfunction()

dcel_wasm_module(dcel_module)
