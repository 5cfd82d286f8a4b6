@echo off
rem Opens a command prompt in which crm-auction can be typed. It changes nothing outside that window.
if not exist "%~dp0bin\crm-auction.exe" (
    echo Extract the whole archive first, and then open start-here.cmd in the extracted folder.
    pause
    exit /b 1
)

set "PATH=%~dp0bin;%PATH%"
cd /d "%USERPROFILE%"
echo To clear an example auction, type these three lines:
echo.
echo     crm-auction init my-auction
echo     crm-auction clear my-auction --out results
echo     start results\report.html
echo.
cmd /k
