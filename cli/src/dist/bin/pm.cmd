@echo off
rem Runs pm on Windows from an unpacked archive, which it never writes to.
setlocal DisableDelayedExpansion
for %%r in ("%~dp0..") do set "pm_root=%%~fr"
set "pm_jar=%pm_root%\lib\pm.jar"
set "pm_cache=%TEMP%\pm-cache"
if defined LOCALAPPDATA set "pm_cache=%LOCALAPPDATA%\pm"
set pm_java_home=%JAVA_HOME%
if exist "%pm_root%\runtime\bin\java.exe" set "pm_java_home=%pm_root%\runtime"

call "%pm_root%\lib\launch.cmd" java
if errorlevel 1 exit /b 1
call "%pm_root%\lib\launch.cmd" command
if errorlevel 1 exit /b 1
%pm_command% %*
exit /b %errorlevel%
