@echo off
rem Starts Retour's command line. The heap is 4 GB; set RETOUR_HEAP=8g to change it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined RETOUR_HEAP set "RETOUR_HEAP=4g"
"%java%" -Dfile.encoding=UTF-8 -Xss16m -Xmx%RETOUR_HEAP% %JAVA_OPTS% -jar "%~dp0..\lib\retour.jar" %*
exit /b %errorlevel%
