# Nushell's prompt behind the host contract. It is the shell's configuration file.
# Reedline draws 100 ms late after a resize or a burst of keys, which `timing` in target.json allows for.
const host = path self

def entries-of [variable: string, end: string = "\n"] {
  open --raw ($env | get $variable) | into binary | decode utf-8 | split row $end | drop
}

def files-beside [word: string] {
  let folder = $word | str replace --regex '[^/]*$' ''
  try { ls --all --short-names $"($folder)." | get name | each { $folder + $in } } catch { [] }
}

# Nushell's own completer takes the first word for a command.
def complete-word [line: string, cursor: int] {
  let word = $line | str substring 0..<$cursor | split row " " | last
  let candidates = if RLCONFORM_WORDS in $env { entries-of RLCONFORM_WORDS } else { files-beside $word }
  let span = {start: ($cursor - ($word | str length)), end: $cursor}
  $candidates | where { str starts-with $word } | each { {value: $in, span: $span} }
}

def remember [entries: list<string>] {
  $entries | each { str replace --all "\n" '<\n>' | $in + "\n" } | str join | save --raw --append $nu.history-path
}

def record-line [line: string] {
  $line + (char nul) | save --raw --append $env.RLCONFORM_ACCEPTED
  if $line != "" { remember [$line] }
}

$env.config.show_banner = false

# The application chooses the prompts, and has none on the right. Nushell finds the invisible parts by itself.
let prompt = $env.RLCONFORM_PROMPT | str replace --all --regex '[\x01\x02]' ''
$env.PROMPT_COMMAND = ""
$env.PROMPT_COMMAND_RIGHT = ""
$env.PROMPT_INDICATOR = $prompt
$env.PROMPT_INDICATOR_VI_INSERT = $prompt
$env.PROMPT_INDICATOR_VI_NORMAL = $prompt

if $env.RLCONFORM_MODE? == vi { $env.config.edit_mode = "vi" }

if not ($nu.history-path | path exists) {
  let entries = if RLCONFORM_HISTORY_NUL in $env {
    entries-of RLCONFORM_HISTORY_NUL (char nul)
  } else {
    entries-of RLCONFORM_HISTORY
  }
  mkdir ($nu.history-path | path dirname)
  remember $entries
}

$env.config.menus = [{
  name: completion_menu
  only_buffer_difference: false
  marker: $prompt
  type: {layout: columnar, columns: 4, col_width: 20, col_padding: 2}
  style: {text: green, selected_text: {attr: r}, description_text: yellow}
  source: {|line, cursor| complete-word $line $cursor }
}]

use bindings.nu keybindings-from
if RLCONFORM_BINDINGS in $env { $env.config.keybindings = keybindings-from (entries-of RLCONFORM_BINDINGS) }

# No hook can keep Nushell from running a line, so this one starts it anew instead, with the same history file.
$env.config.hooks.pre_execution = [{
  try { record-line (commandline) }
  exec $nu.current-exe --no-std-lib --env-config /dev/null --config $host
}]
