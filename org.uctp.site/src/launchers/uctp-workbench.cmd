@echo off
rem Opens the workbench from its archive, with the examples or the file that is named. It needs only Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined UCTP_WORKSPACE set "UCTP_WORKSPACE=%USERPROFILE%\uctp-workspace"
set OPEN=
if not "%~1"=="" set OPEN="-Ductp.open=%~f1"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"

rem Only Java 17 and later have this package.
"%JAVA%" --describe-module java.base 2>nul | findstr /c:"java.util.random" >nul
if errorlevel 1 (
  echo UCTP needs Java 17 or later. Install it, or set JAVA_HOME to it. 1>&2
  pause
  exit /b 2
)

rem Eclipse restarts by ending with status 23 or 24, and leaves the rest to its launcher.
:start
"%JAVA%" %OPEN% "-Ductp.examples=%~dp0examples" -Dfile.encoding=UTF-8 -XX:+UseZGC -XX:MaxRAMPercentage=60 %UCTP_JAVA_OPTIONS% -jar "%LAUNCHER%" -data "%UCTP_WORKSPACE%"
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
exit /b %errorlevel%
