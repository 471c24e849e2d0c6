# Binds the keys that RLCONFORM_BINDINGS names.
zmodload zsh/zleparameter
typeset -A keymap_for=(emacs emacs vi-insert viins vi-command vicmd)

# Zsh's widgets for Readline's commands. Those with the same name in both need no entry.
typeset -A widget_for=(
  abort send-break
  beginning-of-history beginning-of-buffer-or-history
  bracketed-paste-begin bracketed-paste
  character-search vi-find-next-char
  character-search-backward vi-find-prev-char
  complete complete-word
  downcase-word down-case-word
  fetch-history vi-fetch-history
  forward-search-history history-incremental-search-forward
  forward-word emacs-forward-word
  history-search-backward history-beginning-search-backward
  history-search-forward history-beginning-search-forward
  insert-comment pound-insert
  next-history down-history
  non-incremental-forward-search-history vi-history-search-forward
  non-incremental-reverse-search-history vi-history-search-backward
  old-menu-complete menu-complete
  menu-complete-backward reverse-menu-complete
  operate-and-get-next accept-line-and-down-history
  possible-completions list-choices
  previous-history up-history
  redraw-current-line redisplay
  reverse-search-history history-incremental-search-backward
  set-mark set-mark-command
  unix-line-discard backward-kill-line
  upcase-word up-case-word
  vi-movement-mode vi-cmd-mode
  yank-last-arg insert-last-word
)

while read -r keymap hex name; do
  widget=${widget_for[$name]-$name}
  (( ${+widgets[$widget]} )) || continue
  keys=
  for high low in ${(s::)hex}; do keys+="\\x$high$low"; done
  bindkey -M $keymap_for[$keymap] -- $keys $widget
done <$RLCONFORM_BINDINGS
