#!/bin/sh
# .NET asks only once whether it has a terminal, so a warm host starts on a spare one, with its pipes on 3 and 4.
[ -z "${RLCONFORM_WARM:-}" ] || exec 3<&0 4>&1 <>/dev/ptmx >&0
exec "$@"
