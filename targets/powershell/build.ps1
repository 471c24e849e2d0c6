# Compiles Warm.cs, once.
param([string] $Output)
$ErrorActionPreference = 'Stop'
$references = @(Get-ChildItem "$PSHOME/ref/*.dll") + "$PSHOME/Modules/PSReadLine/Microsoft.PowerShell.PSReadLine.dll"
Add-Type -Path "$PSScriptRoot/Warm.cs" -OutputAssembly $Output -ReferencedAssemblies $references -IgnoreWarnings
