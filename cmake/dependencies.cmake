include(FetchContent)

# Sets `folder` to a checkout of the tag, without running that project's own CMake files.
function(dcel_fetch name repository tag folder)
  if(repository MATCHES ^https:)
    FetchContent_Declare(${name} URL ${repository} URL_HASH SHA256=${tag} SOURCE_SUBDIR none)
  else()
    FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag} GIT_SHALLOW ON
                         SOURCE_SUBDIR none)
  endif()
  FetchContent_MakeAvailable(${name})
  set(${folder} ${${name}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# Sets `<name>_INCLUDE` for a header-only library: the machine's copy, or else the pinned tag, or the archive with that
# SHA-256. Only that library's folder goes on the include path, because the host's other headers would break a wasm
# build.
function(dcel_header_library name header repository tag includes)
  find_path(${name}_FOUND_IN ${name}/${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH)
  set(parent ${${name}_FOUND_IN})
  if(NOT parent)
    dcel_fetch(${name} ${repository} ${tag} checkout)
    set(parent ${checkout}/${includes})
  endif()
  set(private ${PROJECT_BINARY_DIR}/include)
  file(MAKE_DIRECTORY ${private})
  file(CREATE_LINK ${parent}/${name} ${private}/${name} SYMBOLIC)
  set(${name}_INCLUDE ${private} PARENT_SCOPE)
endfunction()

dcel_header_library(nlohmann json.hpp nlohmann/json v3.11.2 include)
dcel_header_library(fast_float fast_float.h fastfloat/fast_float v3.9.0 include)
if(DCEL_PLANARITY)
  dcel_header_library(boost graph/boyer_myrvold_planar_test.hpp
                      https://archives.boost.io/release/1.74.0/source/boost_1_74_0.tar.bz2
                      83bfc1507731a0906e387fc28b7ef5417d591429e51e788417fe9ff025e116b1 .)
endif()
if(DCEL_BUILD_TESTS)
  dcel_header_library(doctest doctest.h doctest/doctest v2.4.9 .)
endif()

if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  set(IMGUI_SOURCE_DIR "" CACHE PATH "Dear ImGui 1.90.1. Downloaded when empty.")
  set(imgui_folder ${IMGUI_SOURCE_DIR})
  if(NOT imgui_folder)
    dcel_fetch(imgui ocornut/imgui v1.90.1 imgui_folder)
  endif()
  # ImGui's font library, in a file of its own so that the page can call it too.
  file(CONFIGURE OUTPUT imgui_stb.cpp CONTENT "#define STB_RECT_PACK_IMPLEMENTATION
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_rectpack.h>
#include <imstb_truetype.h>
")
  add_library(imgui STATIC ${PROJECT_BINARY_DIR}/imgui_stb.cpp ${imgui_folder}/imgui.cpp ${imgui_folder}/imgui_draw.cpp ${imgui_folder}/imgui_tables.cpp
              ${imgui_folder}/imgui_widgets.cpp)
  target_include_directories(imgui SYSTEM PUBLIC ${imgui_folder})
  target_compile_definitions(imgui PUBLIC IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS
                             IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DEFINE_MATH_OPERATORS IMGUI_USE_WCHAR32
                             "ImDrawIdx=unsigned int")
  target_compile_definitions(imgui PRIVATE IMGUI_DISABLE_STB_RECT_PACK_IMPLEMENTATION
                             IMGUI_DISABLE_STB_TRUETYPE_IMPLEMENTATION)
  # It cuts every stroke into triangles.
  set_source_files_properties(${imgui_folder}/imgui_draw.cpp PROPERTIES COMPILE_OPTIONS -O2)
  configure_file(${imgui_folder}/LICENSE.txt ${PROJECT_BINARY_DIR}/imgui-license.txt COPYONLY)
endif()
