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

while IFS= read -e -r -p "${RLCONFORM_PROMPT-> }" line; do
  printf '%s\0' "$line" >&3
  [[ -z $line ]] || history -s -- "$line"
done
exit 0
