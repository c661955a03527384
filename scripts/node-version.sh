#!/usr/bin/env bash
# Runs one major version of Node, in conda-forge's build: `scripts/node-version.sh 22 app.js`.
# The npm package `node` would be simpler, but it is a third party's copy.
set -euo pipefail
major=$1
shift
prefix="$(cd "$(dirname "$0")/.." && pwd)/node_modules/.cache/node-$major"

# Asking for the version also finds an install that was interrupted.
if [[ "$("$prefix/bin/node" --version 2> /dev/null)" != "v$major."* ]]; then
  if ! command -v micromamba > /dev/null; then
    echo "This check needs micromamba on the PATH, to install Node $major." >&2
    exit 1
  fi
  rm -rf "$prefix"
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "nodejs=$major" >&2
fi

exec "$prefix/bin/node" "$@"
