@echo off
rem Runs pm from an unpacked archive on Windows.
setlocal
set "root=%~dp0.."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%root%\runtime\bin\java.exe" set "java=%root%\runtime\bin\java.exe"

"%java%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData %PM_JAVA_OPTS% -cp "%root%\lib\pm.jar" dev.pmtool.cli.Main %*
set "status=%errorlevel%"
if "%status%"=="9009" echo pm: error: pm needs Java 17 or later: install it, or set JAVA_HOME 1>&2
exit /b %status%
