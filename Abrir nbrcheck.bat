@echo off
rem Double click: installs what nbrcheck needs, the first time, and opens it in the browser.
setlocal
chcp 65001 >nul
title nbrcheck
pushd "%~dp0"
if not exist run.py (
    echo Extraia primeiro a pasta inteira do arquivo ZIP, e abra este arquivo de dentro dela.
    goto failed
)
set "PYTHON="
for %%P in ("py -3" "python") do if not defined PYTHON (
    %%~P -c "import sys; sys.exit(sys.hexversion < 0x030B0000)" >nul 2>&1 && set "PYTHON=%%~P"
)
if not defined PYTHON (
    echo O nbrcheck precisa do Python 3.11 ou mais novo.
    echo Instale-o pela página que vai se abrir, e depois abra este arquivo de novo.
    start "" https://www.python.org/downloads/windows/
    goto failed
)
echo Abrindo o nbrcheck no navegador. Na primeira vez, a instalação usa a internet e leva alguns minutos.
%PYTHON% run.py window
if errorlevel 1 goto failed
exit /b 0

:failed
pause
exit /b 1
