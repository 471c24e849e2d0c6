#!/bin/sh
# Writes to $1 a launcher for the first Python that can import prompt_toolkit, or for RLCONFORM_PYTHON.
set -eu
output=$1
if [ -n "${RLCONFORM_PYTHON:-}" ]; then set -- "$RLCONFORM_PYTHON"; else set -- /usr/bin/python3 python3; fi

# The launcher fixes the module path, because a scenario has another home. It also skips shims and site hooks.
launcher='
import os, shlex, sys, prompt_toolkit
path = os.pathsep.join(filter(None, sys.path))
print(f"#!/bin/sh\nPYTHONPATH={shlex.quote(path)} exec {shlex.quote(sys.executable)} -S \"$@\"")'
for python; do
  if "$python" -c "$launcher" >"$output" 2>/dev/null; then exec chmod +x "$output"; fi
done
echo "prompt_toolkit cannot be imported by: $*" >&2
exit 1
