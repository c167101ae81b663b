@echo off
rem Runs the grader from the unpacked archive on Windows.
setlocal
set "GRADER_JAVA=java"
if defined JAVA_HOME set "GRADER_JAVA=%JAVA_HOME%\bin\java"

if "%~1"=="serve" goto server
if "%~1"=="demo" goto server
if "%~1"=="backup" goto server
if "%~1"=="restore" goto server

rem The grader writes UTF-8, so the console is switched to it for the length of the command.
set "GRADER_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "GRADER_PAGE=%%p"
chcp 65001 >nul <nul
"%GRADER_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %GRADER_JAVA_OPTS% -jar "%~dp0lib\grader.jar" %*
set "GRADER_EXIT=%ERRORLEVEL%"
if defined GRADER_PAGE chcp %GRADER_PAGE% >nul <nul
exit /b %GRADER_EXIT%

:server
"%GRADER_JAVA%" -XX:+ExitOnOutOfMemoryError "-Dgrader.sample-course=%~dp0exercises" "-Dgrader.cli-jar=%~dp0lib\grader.jar" %GRADER_JAVA_OPTS% -jar "%~dp0lib\server\quarkus-run.jar" %*
exit /b %ERRORLEVEL%
