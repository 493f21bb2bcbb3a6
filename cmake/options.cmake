if(EMSCRIPTEN)
  set(CMAKE_CXX_FLAGS_RELEASE "-DNDEBUG")
  # Never both levels: Emscripten 3.1.6 turns inlining off once it has seen -Os.
  add_compile_options($<IF:$<BOOL:$<TARGET_PROPERTY:DCEL_FOR_SPEED>>,-O2,-Os> -fwasm-exceptions)
  add_link_options(-Os -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=1MB)
elseif(DCEL_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# For our own targets. The exact predicates need every product rounded by itself.
function(dcel_own_code target)
  target_compile_options(${target} PUBLIC -ffp-contract=off PRIVATE -Wall -Wextra -Wconversion -Wshadow)
  # A newer compiler's new warning should stop CI, not a user's build.
  if(DEFINED ENV{CI} AND PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()
