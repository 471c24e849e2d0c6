#!/bin/sh
# Compiles the host to $1, on the system's GNU Readline or the one installed under RLCONFORM_READLINE_PREFIX.
set -eu
output=$1
prefix=${RLCONFORM_READLINE_PREFIX:-}
set --
if [ -n "$prefix" ]; then
  # Without this check the compiler would quietly fall back on the system's library.
  if [ ! -f "$prefix/include/readline/readline.h" ] || ! ls "$prefix"/lib/libreadline.* >/dev/null 2>&1; then
    echo "RLCONFORM_READLINE_PREFIX: $prefix has no include/readline/readline.h and lib/libreadline" >&2
    exit 1
  fi
  set -- "-I$prefix/include" "-L$prefix/lib" "-Wl,-rpath,$prefix/lib"
fi
# A library built from source may leave its termcap functions to the program.
${CC:-cc} -O1 -o "$output" host.c "$@" -lreadline -lncurses 2>/dev/null ||
  ${CC:-cc} -O1 -o "$output" host.c "$@" -lreadline
