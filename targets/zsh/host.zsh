# The Zsh line editor behind the host contract.
exec 3>>${RLCONFORM_ACCEPTED:-/dev/null}
HISTSIZE=1000000
# -S splits an entry into words, which M-. needs.
if [[ -n $RLCONFORM_HISTORY_NUL ]]; then
  while IFS= read -r -d '' entry; do print -rS -- $entry; done <$RLCONFORM_HISTORY_NUL
else
  while IFS= read -r entry; do print -rS -- $entry; done <${RLCONFORM_HISTORY:-/dev/null}
fi
bindkey -e
if [[ $RLCONFORM_MODE == vi ]]; then
  bindkey -v
  # Otherwise `.` draws 0.4 s late: it replays an ESC, and Zsh waits for more keys.
  KEYTIMEOUT=1
fi
[[ -z $RLCONFORM_BINDINGS ]] || source ${0:h}/bindings.zsh
# Zsh must be told that the terminal draws combining characters.
setopt combining_chars

candidates=(-f)
if [[ -n $RLCONFORM_WORDS ]]; then
  known_words=(${(f)"$(<$RLCONFORM_WORDS)"})
  candidates=(-k known_words)
fi
# The first word of the line is no command here, so it completes like the others.
compctl -C $candidates
compctl -D $candidates

# Zsh marks invisible text with %{ and %}.
label=${${RLCONFORM_PROMPT-> }//\%/%%}
label=${${label//$'\1'/'%{'}//$'\2'/'%}'}

# TAB and C-x * expand the word, which would run its command substitutions and glob qualifiers.
# So there are no qualifiers, no program to find, no redirection,
# and a subshell ends before its first command.
path=(/dev/null)
IFS=
setopt no_bare_glob_qual restricted
trap '((ZSH_SUBSHELL == 0)) || exit' DEBUG

[[ -z $RLCONFORM_TEXT ]] || print -rz -- $RLCONFORM_TEXT
while true; do
  # C-o leaves the next line on the buffer stack, which Zsh's own prompt reads and vared does not.
  read -rz line
  unset ZLE_VARED_ABORTED
  if { vared -e -h -p "$label" line } always { TRY_BLOCK_ERROR=0 TRY_BLOCK_INTERRUPT=0 }; then
    print -rN -u3 -- "$line"
    [[ -z $line ]] || print -rS -- $line
  elif (( ! ${+ZLE_VARED_ABORTED} )); then
    # C-g gives up the line, as it does at Zsh's own prompt. Anything else is the end of input.
    exit 0
  fi
done
