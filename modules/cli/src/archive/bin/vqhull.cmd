@echo off
rem Runs the vqhull command of this archive on Java 25 or later. JAVA_OPTS goes to the JVM.
setlocal DisableDelayedExpansion
set "lib=%~dp0..\lib"

rem The release file gives the version without the cost of starting a JVM.
set "java=%JAVA_HOME%\bin\java.exe"
set "version=0"
if not exist "%java%" goto on_path
if not exist "%JAVA_HOME%\release" goto on_path
for /f "usebackq tokens=1,2 delims==.-" %%a in ("%JAVA_HOME%\release") do if "%%a"=="JAVA_VERSION" set version=%%b
set version=%version:"=%
if %version% geq 25 goto found

:on_path
set "java=java"
for /f "tokens=1,2 delims=.- " %%a in ('java --version 2^>nul') do call :note_version %%a %%b
if %version% geq 25 goto found
echo vqhull needs Java 25 or later. Install it, and set JAVA_HOME to its folder. 1>&2
exit /b 2

:note_version
if "%1"=="openjdk" set "version=%2"
if "%1"=="java" set "version=%2"
exit /b

rem The Vector API costs a warning, so it is added only when asked for, or where the archive has no kernel.
:found
set "module=--add-modules=jdk.incubator.vector"
set "vector=%module%"
if exist "%lib%\vqhull-*-windows-x86_64.jar" if /i "%PROCESSOR_ARCHITECTURE%"=="AMD64" set "vector="
if "%~1"=="info" set "vector=%module%"
if defined JAVA_OPTS for %%a in (%JAVA_OPTS%) do if /i "%%~a"=="vector" set "vector=%module%"
:next_word
if /i "%~1"=="vector" set "vector=%module%"
shift
if not "%~1"=="" goto next_word

rem The JVM's own warnings would go to standard output, where the results are.
"%java%" --enable-native-access=ALL-UNNAMED -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr %vector% %JAVA_OPTS% -cp "%lib%\*" io.github.vqhull.cli.Main %*
exit /b %ERRORLEVEL%
