# Sourced by the commands in scripts/. Moves to the project's root and defines the set-up steps.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

NODE_FALLBACK_VERSION=20.19.5
IMGUI_ARCHIVE=imgui_1.90.1+ds.orig.tar.xz
IMGUI_SHA256=ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c

say() { printf '%s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }
distribution() { (. /etc/os-release && echo "$ID ${ID_LIKE:-}") 2>/dev/null || true; }
uses_apt() { [[ $(distribution) =~ debian|ubuntu ]] && has apt-get; }
is_installed() { [[ $(dpkg-query -W -f '${Status}' "$1" 2>/dev/null) == *'ok installed' ]]; }

apt_install() {
  local as_root=()
  if [[ $(id -u) != 0 ]]; then
    has sudo || { say "Missing, and there is no sudo to install with: $*"; exit 1; }
    as_root=(sudo)
  fi
  say "Installing $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# require COMMAND:PACKAGE...  An empty COMMAND marks a library, which CMake looks for where there is no apt.
require() {
  local need tool package packages=() tools=()
  for need in "$@"; do
    tool=${need%%:*} package=${need#*:}
    if [[ -n $tool ]]; then
      has "$tool" || { tools+=("$tool"); packages+=("$package"); }
    elif uses_apt && ! is_installed "$package"; then
      packages+=("$package")
    fi
  done
  [[ ${#packages[@]} -gt 0 ]] || return 0
  uses_apt || { say "Not on PATH: ${tools[*]}. Install and run again (emcc comes with an activated emsdk)."; exit 1; }
  apt_install "${packages[@]}"
}

# Debian 12 and Ubuntu 24.04 ship Node 18, so a newer one comes from npm and stays in build/.
ensure_node() {
  export PATH="$PWD/build/node/node_modules/.bin:$PATH"
  [[ $(node -p 'parseInt(process.versions.node)') -lt 20 ]] || return 0
  uses_apt || { say "Node 20 or later is needed; PATH has $(node --version)."; exit 1; }
  say "Installing Node $NODE_FALLBACK_VERSION into build/node"
  mkdir -p build/node
  npm install --prefix build/node --no-save --no-audit --no-fund "node@$NODE_FALLBACK_VERSION" >&2
  hash -r
}

ensure_npm_packages() {
  cmp -s package-lock.json node_modules/.installed-lock && return 0
  # Its own `prepare` would start this build again. An install of the package from git passes its settings down.
  npm ci --include=dev --include=optional --ignore-scripts --no-global --no-dry-run --prefix . >&2
  cp package-lock.json node_modules/.installed-lock
}

# Debian's emcc looks for its own acorn, which a Node from elsewhere does not see.
expose_debian_acorn() {
  uses_apt && is_installed node-acorn || return 0
  local manifest
  manifest=$(dpkg -L node-acorn | grep '/acorn/package.json$' | sed -n 1p)
  export NODE_PATH="${manifest%/acorn/package.json}${NODE_PATH:+:$NODE_PATH}"
}

# libimgui-dev lacks the core sources; the source package has them. The private lists leave apt's own alone.
fetch_debian_imgui() {
  local work=$PWD/build/imgui-download archive
  archive=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' |
    awk '!/security/ && $1 ~ /debian/ && !found++ { print $1 }')
  [[ -n $archive ]] || return 1
  mkdir -p "$work/lists/partial" "$work/cache"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $archive trixie main" >"$work/sources.list"
  local options=(-qq -o "Dir::Etc::sourcelist=$work/sources.list" -o Dir::Etc::sourceparts=-
    -o "Dir::State::lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
  (cd "$work" && apt-get "${options[@]}" update && apt-get "${options[@]}" source --download-only imgui &&
    echo "$IMGUI_SHA256  $IMGUI_ARCHIVE" | sha256sum --check --quiet &&
    mkdir -p unpacked && tar -xf "$IMGUI_ARCHIVE" -C unpacked --strip-components=1) >&2 || return 1
  mv "$work/unpacked" build/imgui
  rm -rf "$work"
}

# Leaves IMGUI_SOURCE_DIR empty when CMake should download the upstream tag instead.
ensure_imgui() {
  if [[ -z ${IMGUI_SOURCE_DIR:-} && ! -d build/imgui && $(distribution) == debian* ]]; then
    fetch_debian_imgui || say "Debian's archive did not give Dear ImGui; CMake will download it."
  fi
  [[ -n ${IMGUI_SOURCE_DIR:-} || ! -d build/imgui ]] || IMGUI_SOURCE_DIR=$PWD/build/imgui
}

setup_build() {
  require cmake:cmake ninja:ninja-build emcc:emscripten node:nodejs npm:npm git:git xz:xz-utils \
    :ca-certificates :nlohmann-json3-dev :libfast-float-dev :libboost-dev :doctest-dev
  ensure_node
  ensure_npm_packages
  expose_debian_acorn
  ensure_imgui
}

setup_native() {
  require c++:g++ clang++:clang :libcgal-dev :libgeos-dev
  # The sanitizers and libFuzzer.
  require ":libclang-rt-$(clang++ -dumpversion | cut -d . -f 1)-dev"
}

setup_browser() {
  [[ -n ${CHROMIUM:-} ]] || has chromium-browser || has google-chrome || require chromium:chromium
}

cores() { getconf _NPROCESSORS_ONLN; }

# build_wasm TARGET...
build_wasm() {
  [[ -f build/wasm/build.ninja ]] && grep -qxF "IMGUI_SOURCE_DIR:PATH=${IMGUI_SOURCE_DIR:-}" build/wasm/CMakeCache.txt ||
    emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=Release "-DIMGUI_SOURCE_DIR=${IMGUI_SOURCE_DIR:-}" >&2
  cmake --build build/wasm -j "$(cores)" --target "$@" >&2
}

# build_native FOLDER TARGET CMAKE_OPTION...
build_native() {
  local folder=build/$1 target=$2
  shift 2
  [[ -f $folder/build.ninja ]] || cmake -S . -B "$folder" -G Ninja "$@" >&2
  cmake --build "$folder" -j "$(cores)" --target "$target" >&2
}

build_site() {
  build_wasm dcel_module explorer_module planarity_module
  node scripts/lib/assemble-site.mjs
}

build_sanitized() { build_native sanitized "$1" -DDCEL_SANITIZE=ON -DCMAKE_CXX_COMPILER=clang++; }

build_tests() {
  # With the site's modules, since each link keeps only one core busy.
  build_wasm dcel_tests dcel_module explorer_module planarity_module
  build_sanitized all
}
