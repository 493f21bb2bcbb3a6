if(EMSCRIPTEN)
  set(CMAKE_CXX_FLAGS_RELEASE "-DNDEBUG")
  # Emscripten 3.1.6 turns inlining off for -Oz unless told. Every browser that has WebAssembly's exceptions has the
  # last two as well.
  add_compile_options(-Oz -finline-functions -fwasm-exceptions -mnontrapping-fptoint -msign-ext)
  # Linking with -Oz would bring a memcpy that copies byte by byte.
  add_link_options(-Os -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=1MB)
  if(PROJECT_IS_TOP_LEVEL)
    add_compile_options(-flto)
    # The link drops what is unused and inlines nothing. That is smaller, and lets the page's module be split finely.
    add_link_options(-flto -Wl,-mllvm,-inline-threshold=-15000)
  endif()
elseif(DCEL_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
  # The counters that guide libFuzzer cost the tests little, so one build serves both.
  if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
    set(DCEL_FUZZ ON)
    add_compile_options(-fsanitize-coverage=inline-8bit-counters,pc-table)
  endif()
endif()

# For our own targets. The exact predicates need every product rounded by itself.
function(dcel_own_code target)
  target_compile_options(${target} PUBLIC -ffp-contract=off PRIVATE -Wall -Wextra -Wconversion -Wshadow)
  # A newer compiler's new warning should stop CI, not a user's build.
  if(DEFINED ENV{CI} AND PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# Compiles the files of each folder as one text, because most of the time goes into the standard headers. So private names
# must differ within a folder.
function(dcel_compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(path ${source} ABSOLUTE)
    get_filename_component(folder ${path} DIRECTORY)
    get_filename_component(name ${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# In wasm these files become one text that is compiled for speed. All else is compiled for size.
function(dcel_compile_for_speed target)
  if(EMSCRIPTEN)
    list(TRANSFORM ARGN APPEND .cpp)
    set_source_files_properties(${ARGN} PROPERTIES UNITY_GROUP fast)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_fast_cxx.cxx
                                PROPERTIES COMPILE_OPTIONS "-O2;-fno-unroll-loops")
  endif()
endfunction()
