#!/bin/sh
# The query line of fzf behind the host contract, with nothing to choose from. It takes one line, and exits.
# fzf adds to its history file, so it gets a copy.
cp "$RLCONFORM_HISTORY" "$TMPDIR/fzf-history"
prompt=$(printf '%s.' "$RLCONFORM_PROMPT" | tr -d '\001\002')
fzf --prompt "${prompt%.}" --history "$TMPDIR/fzf-history" --print-query --print0 </dev/null >>"$RLCONFORM_ACCEPTED"
status=$?
# 1 means that nothing matched, and 130 that it was given up, as by C-d on an empty line.
case $status in 1 | 130) exit 0 ;; *) exit $status ;; esac
