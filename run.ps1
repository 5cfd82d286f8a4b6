#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds and runs crm-auction.

.EXAMPLE
./run.ps1                      # clears the example auction
./run.ps1 test                 # runs the tests
./run.ps1 check my-auction     # anything else is passed on to crm-auction

.NOTES
Windows blocks scripts by default. There, run.cmd does the same.
#>
# With Stop, Windows PowerShell 5.1 would end the script at the first warning, if standard error is redirected.
$ErrorActionPreference = 'Continue'
$PSNativeCommandUseErrorActionPreference = $false

# 5.1 puts arguments on the command line without escaping them. Later versions are told to do the same, so that one
# way of escaping serves them all.
$PSNativeCommandArgumentPassing = 'Legacy'

# Quotation marks are doubled, and so are the backslashes before one. 5.1 would miscount a \" and split the argument.
function ConvertTo-Argument([string] $word) {
    '"' + ($word -replace '(\\+)("|$)', '$1$1$2' -replace '"', '""') + '"'
}

if (-not (Get-Command dotnet -ErrorAction SilentlyContinue)) {
    Write-Error 'crm-auction needs the .NET 10 SDK: https://dotnet.microsoft.com/download'
    exit 1
}

# PowerShell reads an unquoted a,b as a list, which would reach the program as two arguments.
$words = @($args | ForEach-Object { if ($_ -is [array]) { $_ -join ',' } else { $_ } })
if ($words.Count -eq 0) {
    $words = 'clear', (Join-Path $PSScriptRoot 'fixtures/t1-2018-19')
}

if ($words[0] -ceq 'test') {
    $words = @('test', (Join-Path $PSScriptRoot 'CrmAuction.sln')) + @($words | Select-Object -Skip 1)
}
else {
    $words = @('run', '--project', (Join-Path $PSScriptRoot 'src/CrmAuction.Cli'), '--') + $words
}

$arguments = @($words | ForEach-Object { ConvertTo-Argument $_ })

# PowerShell decodes what it redirects by this encoding. A constrained session may not change it.
$maySetEncoding = $ExecutionContext.SessionState.LanguageMode -eq 'FullLanguage'
if ($maySetEncoding) {
    $encoding = [Console]::OutputEncoding
    [Console]::OutputEncoding = New-Object System.Text.UTF8Encoding $false
}

try {
    dotnet @arguments
}
finally {
    if ($maySetEncoding) {
        [Console]::OutputEncoding = $encoding
    }
}

exit $LASTEXITCODE
