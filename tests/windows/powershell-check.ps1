# Imitates Windows PowerShell 5.1 on Linux: its way of passing arguments, and its > with an OEM code page and UTF-16.
# Run by .ci/archive-check, in an empty folder.
param([string] $Program, [string] $Root)
$ErrorActionPreference = 'Stop'
$PSNativeCommandArgumentPassing = 'Legacy'

function Confirm-That([bool] $holds, [string] $claim) {
    if (-not $holds) { throw "It is not so that $claim." }
    "ok: $claim"
}

& $Program init auction | Out-Null
foreach ($table in 'auction/units.csv', 'auction/offers.csv') {
    (Get-Content $table) -replace 'Dublin CCGT', 'Dún Laoghaire €' | Set-Content $table
}

[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(850)
$lines = & $Program clear auction --json
$summary = & $Program explain auction 'Dún Laoghaire € 4'
[Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
Confirm-That ("$summary" -match 'Laoghaire' -and "$summary" -notmatch 'Dún') 'the imitation garbles plain text'
($lines -join "`r`n") | Out-File results.json -Encoding unicode
& $Program verify auction results.json | Out-Null
Confirm-That ($LASTEXITCODE -eq 0) 'redirected results verify'

$said = & $Program check auction --set 'demand_curve=[{"mw":7000,"price_per_kw":90}]' 2>&1
Confirm-That ($LASTEXITCODE -eq 2 -and "$said" -match 'Single ones work') 'lost quotation marks get advice'
& $Program check auction --set "demand_curve=[{'mw':7000,'price_per_kw':90},{'mw':8000,'price_per_kw':0}]" | Out-Null
Confirm-That ($LASTEXITCODE -eq 0) 'single quotation marks are read'

# In place of dotnet, this prints what run.ps1 gives it, warns, and exits with 3.
New-Item -ItemType Directory stand-in | Out-Null
Set-Content stand-in/dotnet '#!/bin/sh', 'printf "%s\n" "$@"', 'echo warning >&2', 'exit 3'
chmod +x stand-in/dotnet
$env:PATH = "$PWD/stand-in:$env:PATH"
$awkward = 'zones=[{"name": "Northern Ireland"}]', '.\my auction\', '', '*'
$given = & "$Root/run.ps1" clear @awkward --vary key=1.1,1.2 2>warnings.txt
$expected = @('clear') + $awkward + @('--vary', 'key=1.1,1.2')
Confirm-That ($LASTEXITCODE -eq 3) 'run.ps1 gives the exit code after a redirected warning'
Confirm-That ((($given | Select-Object -Skip 4) -join '|') -ceq ($expected -join '|')) 'run.ps1 keeps each argument'
