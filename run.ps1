#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds and runs crm-auction.

.EXAMPLE
./run.ps1                      # clears the example auction
./run.ps1 test                 # runs the tests
./run.ps1 check my-auction     # anything else is passed on to crm-auction
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $false

if (-not (Get-Command dotnet -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine('crm-auction needs the .NET 10 SDK: https://dotnet.microsoft.com/download')
    exit 1
}

# PowerShell reads an unquoted a,b as a list, which would reach the program as two arguments.
$words = @($args | ForEach-Object { if ($_ -is [array]) { $_ -join ',' } else { $_ } })

if ($words.Count -gt 0 -and $words[0] -ceq 'test') {
    dotnet test (Join-Path $PSScriptRoot 'CrmAuction.sln') @($words | Select-Object -Skip 1)
    exit $LASTEXITCODE
}

if ($words.Count -eq 0) {
    $words = 'clear', (Join-Path $PSScriptRoot 'fixtures/t1-2018-19')
}

dotnet run --project (Join-Path $PSScriptRoot 'src/CrmAuction.Cli') '--' @words
exit $LASTEXITCODE
