/* Binds the keys that RLCONFORM_BINDINGS names, with editrc commands. */

/* Editline's command for each of Readline's that it has. */
static const char *const COMMANDS[][2] = {
    {"accept-line", "ed-newline"},
    {"backward-char", "ed-prev-char"},
    {"backward-delete-char", "em-delete-prev-char"},
    {"backward-kill-line", "vi-kill-line-prev"},
    {"backward-kill-word", "ed-delete-prev-word"},
    {"backward-word", "ed-prev-word"},
    {"beginning-of-line", "ed-move-to-beg"},
    {"capitalize-word", "em-capitol-case"},
    {"clear-screen", "ed-clear-screen"},
    {"complete", "rl_complete"},
    {"copy-region-as-kill", "em-copy-region"},
    {"delete-char", "ed-delete-next-char"},
    {"delete-char-or-list", "em-delete-or-list"},
    {"digit-argument", "ed-argument-digit"},
    {"downcase-word", "em-lower-case"},
    {"end-of-line", "ed-move-to-end"},
    {"exchange-point-and-mark", "em-exchange-mark"},
    {"fetch-history", "vi-to-history-line"},
    {"forward-char", "ed-next-char"},
    {"forward-search-history", "em-inc-search-next"},
    {"forward-word", "em-next-word"},
    {"history-search-backward", "ed-search-prev-history"},
    {"history-search-forward", "ed-search-next-history"},
    {"kill-line", "ed-kill-line"},
    {"kill-region", "em-kill-region"},
    {"kill-whole-line", "em-kill-line"},
    {"kill-word", "em-delete-next-word"},
    {"next-history", "ed-next-history"},
    {"overwrite-mode", "em-toggle-overwrite"},
    {"prefix-meta", "em-meta-next"},
    {"previous-history", "ed-prev-history"},
    {"quoted-insert", "ed-quoted-insert"},
    {"redraw-current-line", "ed-redisplay"},
    {"reverse-search-history", "em-inc-search-prev"},
    {"self-insert", "ed-insert"},
    {"set-mark", "em-set-mark"},
    {"transpose-chars", "ed-transpose-chars"},
    {"universal-argument", "em-universal-argument"},
    {"unix-line-discard", "vi-kill-line-prev"},
    {"upcase-word", "em-upper-case"},
    {"vi-movement-mode", "vi-command-mode"},
    {"yank", "em-yank"},
};

static const char *command_for(const char *name) {
  for (size_t index = 0; index < sizeof COMMANDS / sizeof *COMMANDS; index++) {
    if (strcmp(COMMANDS[index][0], name) == 0) return COMMANDS[index][1];
  }
  return NULL;
}

static int starts_in_vi_mode(void) { return strcmp(setting("RLCONFORM_MODE", ""), "vi") == 0; }

static void bind_keys(const char *binding) {
  char keymap[16], hex[65], name[65], keys[129] = "", statement[256];
  unsigned byte;
  if (sscanf(binding, "%15s %64s %64s", keymap, hex, name) != 3 || !command_for(name)) return;
  /* Editline holds only the keymaps of the mode that it is in. */
  if ((strcmp(keymap, "emacs") == 0) == starts_in_vi_mode()) return;
  for (const char *pair = hex; sscanf(pair, "%2x", &byte) == 1; pair += 2) sprintf(strchr(keys, '\0'), "\\%03o", byte);
  const char *option = strcmp(keymap, "vi-command") == 0 ? "-a" : "";
  snprintf(statement, sizeof statement, "bind %s '%s' %s", option, keys, command_for(name));
  rl_parse_and_bind(statement);
}
