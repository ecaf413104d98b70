@echo off
rem Runs Saltern. In a checkout it builds first, when the sources have changed.
rem JAVA_HOME chooses the JVM; SALTERN_OPTS holds extra JVM flags.
rem Delayed expansion, which a caller may have on, would eat every exclamation mark in paths and arguments.
setlocal EnableExtensions DisableDelayedExpansion
set "ROOT=%~dp0"
set "TARGET=%ROOT%cases\cli\target"
if not exist "%ROOT%pom.xml" set "TARGET=%ROOT%lib"
set "JAR=%TARGET%\saltern.jar"

set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" (
  >&2 echo saltern: java was not found. Install a JDK 17 or newer, or point JAVA_HOME at one.
  exit /b 1
)

rem -fullversion answers without starting a JVM.
set "RELEASE=0"
for /f "tokens=2-4" %%a in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%a %%b"=="full version" set "RELEASE=%%~c"
for /f "delims=.+-" %%v in ("%RELEASE%") do set "MAJOR=%%v"
if %MAJOR% LSS 17 (
  >&2 echo saltern: "%JAVA%" is Java %RELEASE%. Saltern needs 17 or newer: install one, or set JAVA_HOME.
  exit /b 1
)

set "ARCHIVE=%TARGET%\saltern-%RELEASE%.jsa"
set "QUIET="
if %MAJOR% GEQ 23 set "QUIET=--sun-misc-unsafe-memory-access=allow"
rem The JVM logs to stdout, where a note about an unusable archive would corrupt --json.
set "FLAGS=-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr %QUIET%"

if not exist "%ROOT%pom.xml" goto run
call :is_fresh && goto run
if not exist "%TARGET%" mkdir "%TARGET%"
set "WAITS=0"
rem Windows lets one process at a time open a file for writing, which makes handle 9 a lock.
:lock
set "BUILT="
8>&2 2>nul (9>"%TARGET%\saltern.lock" call :build 1>&8 2>&8)
if "%BUILT%"=="yes" goto run
if "%BUILT%"=="no" exit /b 1
set /a WAITS+=1
if %WAITS%==1 >&2 echo saltern: waiting for another build
if %WAITS% GTR 600 (
  >&2 echo saltern: cannot build: "%TARGET%\saltern.lock" is in use or not writable.
  exit /b 1
)
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock

:run
rem Arguments and options are searched with their own quotes taken out, so that ours keep all of them from being syntax.
set "OPTIONS=:"
if defined SALTERN_OPTS set "OPTIONS=%OPTIONS% %SALTERN_OPTS:"=%"
if defined JDK_JAVA_OPTIONS set "OPTIONS=%OPTIONS% %JDK_JAVA_OPTIONS:"=%"
if defined JAVA_TOOL_OPTIONS set "OPTIONS=%OPTIONS% %JAVA_TOOL_OPTIONS:"=%"
if defined _JAVA_OPTIONS set "OPTIONS=%OPTIONS% %_JAVA_OPTIONS:"=%"
set ARGUMENTS=: %*
set "ARGUMENTS=%ARGUMENTS:"=%"
rem The JVM refuses two collectors instead of taking the last.
set "REST=%OPTIONS:+UseG1GC=%"
set "REST=%REST:+UseParallelGC=%"
set "REST=%REST:+UseZGC=%"
set "REST=%REST:+UseShenandoahGC=%"
set "REST=%REST:+UseEpsilonGC=%"
if "%REST%"=="%OPTIONS%" set "FLAGS=-XX:+UseSerialGC %FLAGS%"
rem In a run of seconds the optimising compiler takes more time than it gives back.
set "REST=%ARGUMENTS: reproduce=%"
set "REST=%REST: --gap=%"
set "REST=%REST:bound-contraction=%"
if "%REST%"=="%ARGUMENTS%" set "FLAGS=-XX:TieredStopAtLevel=1 %FLAGS%"
set "SHARE="
if exist "%ARCHIVE%" set SHARE="-XX:SharedArchiveFile=%ARCHIVE%"
"%JAVA%" %FLAGS% %SHARE% %SALTERN_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:is_fresh
if not exist "%JAR%" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $now = Get-Date; $all = @(Get-Item pom.xml, */pom.xml, */*/pom.xml) + @(Get-Item */src/main, */*/src/main | Get-ChildItem -Recurse); if ($all | Where-Object { $_.LastWriteTime -gt $built -and $_.LastWriteTime -le $now }) { exit 1 }; exit 0" <nul
exit /b %ERRORLEVEL%

:build
set "BUILT=yes"
call :is_fresh && exit /b 0
set "BUILT=no"
where /q mvn || (
  echo saltern: mvn was not found. Install Apache Maven 3.8 or newer to build Saltern.
  exit /b 1
)
echo saltern: building, because the jar is missing or older than the sources
if %MAJOR% GEQ 23 set "MAVEN_OPTS=--enable-native-access=ALL-UNNAMED %QUIET% %MAVEN_OPTS%"
del /q "%JAR%" "%TARGET%\saltern-*.jsa" 2>nul
pushd "%ROOT%"
call mvn -q -B -Dquick -Dmaven.test.skip=true -pl cases/cli -am package <nul && set "BUILT=yes"
popd
if "%BUILT%"=="no" (
  echo saltern: the build failed.
  exit /b 1
)
rem Records the classes that a typical run loads. Saltern works without them, only slower to start.
rem A method that still waits for the compiler at exit is archived as waiting, and no later run compiles it. -Xbatch leaves none.
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xbatch %FLAGS% "-XX:ArchiveClassesAtExit=%ARCHIVE%.partial" -jar "%JAR%" run hybrid-salt --time-limit 2s <nul >nul 2>&1
move /y "%ARCHIVE%.partial" "%ARCHIVE%" >nul 2>&1
exit /b 0
