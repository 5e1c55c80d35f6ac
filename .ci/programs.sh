# shellcheck shell=bash
# Installs the programs that the checks need and npm cannot give, unless the machine has them or a variable names them.

from_apt() {
  local as_root
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Usage: from_conda_forge PREFIX PLATFORM PACKAGE…
# Installs the packages into PREFIX, once. Without a conda client it installs nothing, and their tests are skipped.
from_conda_forge() {
  local prefix=$1 platform=$2 client
  shift 2
  [ ! -e "$prefix/complete" ] || return 0
  if ! client=$(command -v micromamba || command -v conda); then
    echo "The tests that need $* will be skipped: install micromamba or conda." >&2
    return 0
  fi
  rm -rf "$prefix"
  CONDA_SUBDIR=$platform "$client" create --quiet --yes --prefix "$prefix" \
    --override-channels --channel conda-forge "$@"
  touch "$prefix/complete"
}

programs_cache=${XDG_CACHE_HOME:-$HOME/.cache}/polyconf

# Node's makers publish no npm package of it.
install_node() {
  local variable=$1 platform=$2 version=$3 program=$4
  local prefix=$programs_cache/node-$version-$platform
  [ -z "${!variable:-}" ] || return 0
  from_conda_forge "$prefix" "$platform" "nodejs=$version"
  [ ! -e "$prefix/complete" ] || export "$variable=$prefix/$program"
}

# The providers' tests and the fleet benchmark look for these programs on PATH.
install_stores() {
  local vault=2.0.1 consul=1.7.3 sops=3.13.1 age=1.3.1
  local prefix=$programs_cache/vault-$vault-consul-$consul-sops-$sops-age-$age
  ! hash vault consul sops age-keygen 2>/dev/null || return 0
  from_conda_forge "$prefix" linux-64 "vault=$vault" "consul=$consul" "go-sops=$sops" "age=$age"
  [ ! -e "$prefix/complete" ] || export "PATH=$PATH:$prefix/bin"
}

if [ "$(uname -sm)" = 'Linux x86_64' ]; then
  install_stores
  install_node NODE_22_BIN linux-64 22.22.3 bin/node
  install_node NODE_24_BIN linux-64 24.16.0 bin/node
  install_node NODE_WINDOWS_BIN win-64 22.22.2 node.exe
fi

missing=()
[ -z "${NODE_WINDOWS_BIN:-}" ] || command -v wine >/dev/null || missing+=(wine wine64)
[ -n "${CHROME_BIN:-}" ] || command -v chromium >/dev/null || missing+=(chromium)
[ ${#missing[@]} = 0 ] || from_apt "${missing[@]}"
