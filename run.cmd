@echo off
rem Builds and runs crm-auction. Unlike run.ps1, this needs no change to PowerShell's execution policy.
rem   run                     clears the example auction
rem   run test                runs the tests
rem   run check my-auction    anything else is passed on to crm-auction
setlocal
if "%~1"=="" goto example
if "%~1"=="test" goto test
dotnet run --project "%~dp0src\CrmAuction.Cli" -- %*
goto done

:example
dotnet run --project "%~dp0src\CrmAuction.Cli" -- clear "%~dp0fixtures\t1-2018-19"
goto done

:test
rem The first argument is also dotnet's command, and endlocal undoes the change of folder.
cd /d "%~dp0"
dotnet %*

:done
set status=%errorlevel%
if %status%==9009 echo crm-auction needs the .NET 10 SDK: https://dotnet.microsoft.com/download 1>&2
endlocal & exit /b %status%
