# PSReadLine behind the host contract. Its ReadLine returns a line, and never runs it.
using namespace System.IO
using namespace System.Management.Automation
param([string] $WarmAssembly)

Import-Module PSReadLine
. $PSScriptRoot/bindings.ps1

function Get-Entries([string] $File, [string] $End = "`n") {
  if (-not $File) { return }
  $parts = [File]::ReadAllText($File).Split($End)
  if ($parts.Count -gt 1) { $parts[0..($parts.Count - 2)] }
}

function Get-FilesBeside([string] $Word) {
  $folder = $Word -replace '[^/]*$'
  if ([Directory]::Exists("$folder.")) {
    [Directory]::GetFileSystemEntries("$folder.") | ForEach-Object { $folder + [Path]::GetFileName($_) } | Sort-Object
  }
}

# PSReadLine calls these two by name.
function global:prompt { $env:RLCONFORM_PROMPT -replace '[\x01\x02]' }

function global:TabExpansion2([string] $InputScript, [int] $CursorColumn, $Options) {
  $word = $InputScript.Substring(0, $CursorColumn) -replace '(?s).* '
  $candidates = $env:RLCONFORM_WORDS ? (Get-Entries $env:RLCONFORM_WORDS) : (Get-FilesBeside $word)
  $results = [Collections.ObjectModel.Collection[CompletionResult]]::new()
  foreach ($candidate in $candidates) {
    if ($candidate.StartsWith($word, [StringComparison]::Ordinal)) { $results.Add($candidate) }
  }
  [CommandCompletion]::new($results, -1, $CursorColumn - $word.Length, $word.Length)
}

function Read-Lines([Threading.CancellationToken] $HangUp) {
  $editor = [Microsoft.PowerShell.PSConsoleReadLine]
  $options = @{
    EditMode = $env:RLCONFORM_MODE -eq 'vi' ? 'Vi' : 'Emacs'
    ExtraPromptLineCount = (prompt).Split("`n").Count - 1
    HistoryNoDuplicates = $false
    HistorySavePath = "$env:HOME/.history"
  }
  Set-PSReadLineOption @options
  foreach ($binding in Get-Entries $env:RLCONFORM_BINDINGS) { Add-Binding $binding }

  # PSReadLine reads its history file at the first prompt. A backtick there continues an entry.
  $history = $env:RLCONFORM_HISTORY_NUL ? (Get-Entries $env:RLCONFORM_HISTORY_NUL "`0") : (Get-Entries $env:RLCONFORM_HISTORY)
  if ($history) { [File]::WriteAllLines($options.HistorySavePath, [string[]] ($history -replace "`n", "```n")) }

  while ($true) {
    [Console]::Write((prompt))
    $line = $editor::ReadLine($Host.Runspace, $ExecutionContext, $HangUp, $true)
    $typed = $cursor = $null
    $editor::GetBufferState([ref] $typed, [ref] $cursor)
    # At the end of input PSReadLine answers "exit".
    if ($HangUp.IsCancellationRequested -or ($line -ceq 'exit' -and $typed -cne 'exit')) { return }
    [File]::AppendAllText($env:RLCONFORM_ACCEPTED, "$line`0")
  }
}

if (-not $env:RLCONFORM_WARM) { return Read-Lines ([Threading.CancellationToken]::None) }

[void] [Reflection.Assembly]::LoadFrom($WarmAssembly)
while ([Warm]::Begin()) {
  try { Read-Lines ([Warm]::HangUp) } catch { if (-not [Warm]::HasHungUp()) { throw } }
  [Warm]::End()
}
