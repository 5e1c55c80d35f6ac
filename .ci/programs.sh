# shellcheck shell=bash
# Installs the programs that the checks need and npm cannot give, unless the machine has them or a variable names them.

from_apt() {
  local as_root
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Node's makers publish no npm package of it.
node_from_conda_forge() {
  local variable=$1 platform=$2 version=$3 program=$4 client
  local prefix=${XDG_CACHE_HOME:-$HOME/.cache}/polyconf/node-$version-$platform
  [ -z "${!variable:-}" ] || return 0
  if [ ! -e "$prefix/complete" ]; then
    if ! client=$(command -v micromamba || command -v conda); then
      echo "The tests that need $variable will be skipped: set it, or install micromamba or conda." >&2
      return 0
    fi
    rm -rf "$prefix"
    CONDA_SUBDIR=$platform "$client" create --quiet --yes --prefix "$prefix" \
      --override-channels --channel conda-forge "nodejs=$version"
    touch "$prefix/complete"
  fi
  export "$variable=$prefix/$program"
}

if [ "$(uname -sm)" = 'Linux x86_64' ]; then
  node_from_conda_forge NODE_22_BIN linux-64 22.22.3 bin/node
  node_from_conda_forge NODE_24_BIN linux-64 24.16.0 bin/node
  node_from_conda_forge NODE_WINDOWS_BIN win-64 22.22.2 node.exe
fi

missing=()
[ -z "${NODE_WINDOWS_BIN:-}" ] || command -v wine >/dev/null || missing+=(wine wine64)
[ -n "${CHROME_BIN:-}" ] || command -v chromium >/dev/null || missing+=(chromium)
[ ${#missing[@]} = 0 ] || from_apt "${missing[@]}"
