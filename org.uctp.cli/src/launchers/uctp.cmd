@echo off
rem Runs the uctp command from its archive. It needs only Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Only Java 17 and later have this package.
"%JAVA%" --describe-module java.base 2>nul | findstr /c:"java.util.random" >nul
if errorlevel 1 (
  echo uctp: error: UCTP needs Java 17 or later; install it, or set JAVA_HOME to it 1>&2
  exit /b 2
)

"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 -Dsun.misc.unsafe.memory.access=allow %UCTP_JAVA_OPTIONS% -jar "%~dp0lib\uctp.jar" %*
exit /b %errorlevel%
