@echo off
rem Runs Lehr. LEHR_JAVA_OPTS goes to the JVM. The Unix launcher gives the reasons for the flags.
setlocal
set "LEHR_JAVA=java"
if defined JAVA_HOME set "LEHR_JAVA=%JAVA_HOME%\bin\java"
set "LEHR_GC=-XX:+UseSerialGC"
set | findstr /r /i "^[A-Z_]*JAVA[A-Z_]*=.*+Use[A-Za-z0-9]*GC" >nul && set "LEHR_GC="
"%LEHR_JAVA%" %LEHR_GC% -XX:-UsePerfData -Xlog:disable -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,*Kernels::*" %LEHR_JAVA_OPTS% -jar "%~dp0app\lehr.jar" %*
exit /b %ERRORLEVEL%
