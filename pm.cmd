@echo off
rem Runs pm on Windows from this checkout, building it on first use and after a source has changed.
setlocal DisableDelayedExpansion
for %%r in ("%~dp0.") do set "pm_root=%%~fr"
set "pm_target=%pm_root%\cli\target"
set "pm_jar=%pm_target%\lib\pm.jar"
set "pm_cache=%pm_target%\cache"
set pm_java_home=%JAVA_HOME%

call "%pm_root%\cli\src\dist\lib\launch.cmd" java
if errorlevel 1 exit /b 1

rem A batch file cannot compare time stamps, so the jar itself says whether it is up to date.
"%pm_java%" -XX:TieredStopAtLevel=1 -cp "%pm_jar%" dev.pmtool.cli.UpToDate "%pm_root%" <nul >nul 2>&1
if errorlevel 1 call :build
if errorlevel 1 exit /b 1

call "%pm_root%\cli\src\dist\lib\launch.cmd" command
if errorlevel 1 exit /b 1
%pm_command% %*
exit /b %errorlevel%

:build
set "pm_maven="
for %%m in (mvn.cmd) do set "pm_maven=%%~$PATH:m"
if not defined pm_maven goto no_maven
>&2 echo pm: building (on first use, and after a source change)...
mkdir "%pm_target%" 2>nul
pushd "%pm_root%"
call "%pm_maven%" -B -q -Dquick package <nul >"%pm_target%\build.log" 2>&1
set "pm_status=%errorlevel%"
popd
if "%pm_status%"=="0" exit /b 0
>&2 type "%pm_target%\build.log"
>&2 echo pm: error: the build failed
exit /b 1

:no_maven
>&2 echo pm: error: building pm needs Maven, and there is no mvn on the PATH
exit /b 1
