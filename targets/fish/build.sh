#!/bin/sh
# Links into the folder $1 the programs that fish's own key bindings call. They are all that its PATH has.
set -eu
for program in awk base64 basename cat cut dirname head ls mkdir mktemp mv rm sed seq tail tr true uname wc; do
  ln -s "$(env which "$program")" "$1/$program"
done
