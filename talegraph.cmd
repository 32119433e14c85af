@echo off
rem Runs Talegraph on Windows, from the unpacked archive or from a checkout, which it builds if it has
rem no jar. JAVA_HOME chooses the JDK; TALEGRAPH_JAVA_OPTS adds JVM options.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set "major=0"
for /f "tokens=2" %%v in ('""%java%" --version" 2^>nul') do (
  for /f "delims=.-+" %%m in ("%%v") do set "major=%%m"
  goto :found
)
:found
if %major% lss 21 (
  echo talegraph: Java 21 or later is needed, and none was found. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
set "quiet=--enable-native-access=ALL-UNNAMED"
if %major% geq 23 set "quiet=%quiet% --sun-misc-unsafe-memory-access=allow"

set "jar=%~dp0lib\talegraph.jar"
if exist "%~dp0pom.xml" set "jar=%~dp0target\talegraph.jar"
if exist "%~dp0pom.xml" if not exist "%jar%" (
  echo talegraph: building the jar 1>&2
  call mvn --batch-mode --quiet --file "%~dp0pom.xml" --projects src --also-make package -Dmaven.test.skip -Dassembly.skipAssembly 1>&2
)
if not exist "%jar%" (
  echo talegraph: the jar is missing. Unpack the whole archive or, in a checkout, install Maven. 1>&2
  exit /b 1
)

"%java%" %quiet% "@%~dp0bin\jvm.options" %TALEGRAPH_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
