@echo off
rem Runs khrogen from this checkout, and builds it first if the jar is missing.
rem After a change of the sources, run "mvn package" again. Untested on Windows.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "PATTERN=%~dp0generator\target\khrogen-generator-*-cli.jar"
if not exist "%PATTERN%" call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" -pl generator -am package 1>&2
set "JAR="
for %%j in ("%PATTERN%") do set "JAR=%%~fj"
if not defined JAR (
  echo khrogen: error: the build failed; it needs JDK 17 and Maven 1>&2
  exit /b 1
)
"%JAVA%" -XX:TieredStopAtLevel=1 -jar "%JAR%" %*
exit /b %ERRORLEVEL%
