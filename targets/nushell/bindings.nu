# Reedline's event for each of Readline's commands that it has.
const EVENTS = {
  accept-line: {send: Enter}
  backward-char: {edit: MoveLeft}
  backward-delete-char: {edit: Backspace}
  backward-kill-line: {edit: CutFromStart}
  backward-kill-word: {edit: CutWordLeft}
  backward-word: {edit: MoveWordLeft}
  beginning-of-line: {edit: MoveToStart}
  capitalize-word: {edit: CapitalizeChar}
  clear-display: {send: ClearScrollback}
  clear-screen: {send: ClearScreen}
  complete: {until: [{send: Menu, name: completion_menu} {edit: Complete}]}
  copy-backward-word: {edit: CopyWordLeft}
  copy-forward-word: {edit: CopyWordRight}
  copy-region-as-kill: {edit: CopySelection}
  delete-char: {edit: Delete}
  downcase-word: {edit: LowercaseWord}
  end-of-line: {edit: MoveToEnd}
  exchange-point-and-mark: {edit: SwapCursorAndAnchor}
  forward-char: {edit: MoveRight}
  forward-word: {edit: MoveWordRight}
  kill-line: {edit: CutToEnd}
  kill-region: {edit: CutSelection}
  kill-whole-line: {edit: CutCurrentLine}
  kill-word: {edit: CutWordRight}
  menu-complete: {until: [{send: Menu, name: completion_menu} {send: MenuNext}]}
  menu-complete-backward: {send: MenuPrevious}
  next-history: {send: NextHistory}
  previous-history: {send: PreviousHistory}
  redraw-current-line: {send: Repaint}
  reverse-search-history: {send: SearchHistory}
  transpose-chars: {edit: SwapGraphemes}
  transpose-words: {edit: SwapWords}
  undo: {edit: Undo}
  unix-line-discard: {edit: CutFromStart}
  unix-word-rubout: {edit: CutBigWordLeft}
  upcase-word: {edit: UppercaseWord}
  yank: {edit: PasteCutBufferBefore}
}
const MODES = {emacs: emacs, vi-insert: vi_insert, vi-command: vi_normal}
const NAMED_KEYS = {"09": tab, "0d": enter, "1b": esc, "7f": backspace}

# Reedline binds single keys only, so this gives nothing for a longer sequence.
def key-of [hex: string] {
  let has_alt = $hex =~ '^1b..'
  let key = if $has_alt { $hex | str substring 2.. } else { $hex }
  if ($key | str length) != 2 { return null }
  let code = $key | into int --radix 16
  let has_control = $code < 32 and $key not-in $NAMED_KEYS
  let letter = char --integer (if $has_control { $code + 96 } else { $code })
  let held = {control: $has_control, alt: $has_alt, shift: ($letter =~ '[A-Z]')} | transpose name is_held | where is_held
  {
    modifier: ($held.name | default --empty [none] | str join _)
    keycode: ($NAMED_KEYS | get --optional $key | default $"char_($letter | str downcase)")
  }
}

export def keybindings-from [lines: list<string>] {
  $lines | parse "{keymap} {hex} {command}" | each {|binding|
    let key = key-of $binding.hex
    if $key != null and $binding.command in $EVENTS {
      {...$key, mode: ($MODES | get $binding.keymap), event: ($EVENTS | get $binding.command)}
    }
  }
}
