# PSReadLine's function for each of Readline's commands that it has.
$Functions = @{
  'abort' = 'Abort'
  'accept-line' = 'AcceptLine'
  'backward-char' = 'BackwardChar'
  'backward-delete-char' = 'BackwardDeleteChar'
  'backward-kill-line' = 'BackwardKillInput'
  'backward-kill-word' = 'BackwardKillWord'
  'backward-word' = 'BackwardWord'
  'beginning-of-history' = 'BeginningOfHistory'
  'beginning-of-line' = 'BeginningOfLine'
  'capitalize-word' = 'CapitalizeWord'
  'character-search' = 'CharacterSearch'
  'character-search-backward' = 'CharacterSearchBackward'
  'clear-screen' = 'ClearScreen'
  'complete' = 'Complete'
  'delete-char' = 'DeleteChar'
  'digit-argument' = 'DigitArgument'
  'downcase-word' = 'DowncaseWord'
  'dump-functions' = 'ShowKeyBindings'
  'end-of-history' = 'EndOfHistory'
  'end-of-line' = 'EndOfLine'
  'exchange-point-and-mark' = 'ExchangePointAndMark'
  'forward-char' = 'ForwardChar'
  'forward-search-history' = 'ForwardSearchHistory'
  'forward-word' = 'ForwardWord'
  'history-search-backward' = 'HistorySearchBackward'
  'history-search-forward' = 'HistorySearchForward'
  'kill-line' = 'KillLine'
  'kill-region' = 'KillRegion'
  'kill-word' = 'KillWord'
  'menu-complete' = 'TabCompleteNext'
  'menu-complete-backward' = 'TabCompletePrevious'
  'next-history' = 'NextHistory'
  'old-menu-complete' = 'TabCompleteNext'
  'operate-and-get-next' = 'AcceptAndGetNext'
  'possible-completions' = 'PossibleCompletions'
  'previous-history' = 'PreviousHistory'
  'redraw-current-line' = 'InvokePrompt'
  'reverse-search-history' = 'ReverseSearchHistory'
  'revert-line' = 'RevertLine'
  'self-insert' = 'SelfInsert'
  'set-mark' = 'SetMark'
  'transpose-chars' = 'SwapCharacters'
  'undo' = 'Undo'
  'unix-line-discard' = 'BackwardKillInput'
  'unix-word-rubout' = 'UnixWordRubout'
  'upcase-word' = 'UpcaseWord'
  'vi-movement-mode' = 'ViCommandMode'
  'yank' = 'Yank'
  'yank-last-arg' = 'YankLastArg'
  'yank-nth-arg' = 'YankNthArg'
  'yank-pop' = 'YankPop'
}
$NamedKeys = @{ 9 = 'Tab'; 10 = 'Enter'; 13 = 'Enter'; 27 = 'Escape'; 32 = 'Spacebar'; 127 = 'Backspace' }

function Get-KeyName([string] $Key) {
  if ($Key.Length -eq 2) { return "Alt+$(Get-KeyName $Key[1])" }
  $code = [int] $Key[0]
  $NamedKeys[$code] ?? ($code -lt 32 ? "Ctrl+$([char]::ToLower($code + 64))" : $Key)
}

# Takes one line of RLCONFORM_BINDINGS.
function Add-Binding([string] $Binding) {
  $keymap, $hex, $name = $Binding.Split(' ')
  $keys = [regex]::Matches([Text.Encoding]::UTF8.GetString([Convert]::FromHexString($hex)), '(?s)\e?.').Value
  # PSReadLine holds only the keymaps of the mode that it is in, and binds at most two keys in a row.
  $isOtherMode = ($keymap -eq 'emacs') -eq ($env:RLCONFORM_MODE -eq 'vi')
  if ($isOtherMode -or @($keys).Count -gt 2 -or -not $Functions[$name]) { return }
  $mode = $keymap -eq 'vi-command' ? @{ ViMode = 'Command' } : @{}
  Set-PSReadLineKeyHandler -Chord (@(foreach ($key in $keys) { Get-KeyName $key }) -join ',') -Function $Functions[$name] @mode
}
