#!/usr/bin/env bash
# Gradescope runs this once, to build the autograder's image.
set -euo pipefail

grader() { java -jar "$(dirname "$0")/grader.jar" "$@"; }

if ! grader --version 2>/dev/null; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update -q
  apt-get install -qy --no-install-recommends openjdk-17-jre-headless ||
    apt-get install -qy --no-install-recommends default-jre-headless
  grader --version
fi
