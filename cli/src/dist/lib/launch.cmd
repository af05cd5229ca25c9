@echo off
rem Prepares Java for both launchers on Windows: the checkout's pm.cmd and an archive's bin\pm.cmd.
rem
rem   call launch.cmd java     Sets pm_java from the folder pm_java_home or else from the PATH.
rem   call launch.cmd command  Sets pm_command, which runs pm_jar from a start-up cache that is kept
rem                            under pm_cache and made on first use.
rem
rem The launchers run that command themselves, since `call` would garble each %% and ^^ in the
rem user's arguments. Paths may hold brackets, so none is used in a bracketed block.
goto %1

:java
if defined pm_java_home goto java_in_home
set "pm_java="
for %%j in (java.exe) do set "pm_java=%%~$PATH:j"
if defined pm_java exit /b 0
>&2 echo pm: error: pm needs Java 17 or later: install it, set JAVA_HOME, or use pm's standalone archive
exit /b 1

:java_in_home
set "pm_java=%pm_java_home:"=%\bin\java.exe"
if exist "%pm_java%" exit /b 0
>&2 echo pm: error: there is no Java at "%pm_java%"; correct or unset JAVA_HOME
exit /b 1

:command
rem Classes on the boot class path load sooner, and Java 17 caches them even from a path with a space.
set pm_jvm="%pm_java%" "@%~dp0jvm.options" -cp "%pm_jar%" "-Xbootclasspath/a:%pm_jar%"
rem With one processor Java takes the collector that starts soonest, unless the user names another.
set pm_jvm=%pm_jvm% -XX:ActiveProcessorCount=1
call :name_cache
if not exist "%pm_entry%.tried" call :make_cache
if defined pm_old_java exit /b 1
if exist "%pm_entry%.jsa" set pm_jvm=%pm_jvm% "-XX:SharedArchiveFile=%pm_entry%.jsa"
set pm_command=%pm_jvm% %PM_JAVA_OPTS% dev.pmtool.cli.Main
exit /b 0

rem A cache serves one jar, at one path and with one time stamp, and one Java.
:name_cache
set "pm_old_java="
set /p pm_digest=<"%pm_jar%.sha256"
set "pm_digest=%pm_digest:~0,16%"
for %%f in ("%pm_jar%") do set "pm_stamp=%%~tf"
for %%f in ("%pm_java%") do set "pm_stamp=%pm_stamp%-%%~tf-%%~zf"
set "pm_stamp=%pm_stamp:/=%"
set "pm_stamp=%pm_stamp::=%"
set "pm_stamp=%pm_stamp: =%"
set "pm_slot=%pm_cache%\%pm_jar::=%"
set "pm_entry=%pm_slot%\%pm_digest%-%pm_stamp%"
exit /b 0

rem Where no cache can be made, the .tried file alone is left, so that later runs do not try again.
:make_cache
rem Java 17 was the first to know this option.
"%pm_java%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if errorlevel 1 goto old_java
:choose_work_folder
set "pm_work=%pm_slot%\work%random%"
mkdir "%pm_work%" 2>nul
if not errorlevel 1 goto train
if exist "%pm_work%" goto choose_work_folder
exit /b 0

:train
if not exist "%pm_slot%\%pm_digest%-*" del /f /q "%pm_slot%\*.jsa" "%pm_slot%\*.tried" >nul 2>&1
%pm_jvm% "-XX:DumpLoadedClassList=%pm_work%\classes" dev.pmtool.cli.Training "%pm_work%\files" <nul >nul 2>&1
%pm_jvm% -Xshare:dump "-XX:SharedClassListFile=%pm_work%\classes" "-XX:SharedArchiveFile=%pm_work%\new" <nul >nul 2>&1
%pm_jvm% -Xshare:on "-XX:SharedArchiveFile=%pm_work%\new" -version <nul >nul 2>&1
if not errorlevel 1 move /y "%pm_work%\new" "%pm_entry%.jsa" >nul 2>&1
type nul >"%pm_entry%.tried"
rmdir /s /q "%pm_work%" >nul 2>&1
exit /b 0

:old_java
>&2 echo pm: error: pm needs Java 17 or later, and "%pm_java%" is older or does not start
set "pm_old_java=yes"
exit /b 0
