# Bash's `read -e` behind the host contract.
exec 3>>"${RLCONFORM_ACCEPTED:-/dev/null}"
if [[ -n $RLCONFORM_HISTORY_NUL ]]; then
  while IFS= read -r -d '' entry; do history -s -- "$entry"; done <"$RLCONFORM_HISTORY_NUL"
else
  while IFS= read -r entry; do history -s -- "$entry"; done <"${RLCONFORM_HISTORY:-/dev/null}"
fi

# Some of Bash's keys run the line: C-x C-e and vi's v through fc, M-C-e through command substitution.
# So fc does nothing, there is no program to find and no redirection,
# and a subshell ends before its first command.
fc() { :; }
PATH=/dev/null
set -o functrace -r
trap '((BASH_SUBSHELL == 0)) || exit' DEBUG

# At the end of a pipe, read fails although it has read a last line.
while IFS= read -e -r -i "$RLCONFORM_TEXT" -p "${RLCONFORM_PROMPT-> }" line || [[ ! -t 0 && -n $line ]]; do
  RLCONFORM_TEXT=
  printf '%s\0' "$line" >&3
  [[ -z $line ]] || history -s -- "$line"
done
exit 0
