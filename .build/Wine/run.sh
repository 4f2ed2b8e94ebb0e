#!/usr/bin/env bash
# run.sh FOLDER PROGRAM ARGUMENT...: runs a Windows program under Wine, on the .NET in FOLDER/dotnet.
set -euo pipefail
folder=$1
shift

export WINEPREFIX=$folder/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mshtml='
export DOTNET_ROOT=Z:$folder/dotnet LANG=C.UTF-8 SHELL=$BASH NO_COLOR=1
unset PSModulePath DOTNET_ROOT_X64 DOTNET_HOST_PATH

# The runtime crashes under Wine if it maps its code twice.
export DOTNET_EnableWriteXorExecute=0

# Told that this is Windows 10, .NET would ask for a PBKDF2 that Wine 8 does not have.
if [ ! -e "$WINEPREFIX/is-windows-7" ]; then
    WINEDLLOVERRIDES='mscoree,mshtml=' wine winecfg -v win7 >/dev/null 2>&1
    touch "$WINEPREFIX/is-windows-7"
fi

# Without a console, pwsh.exe runs nothing and reports success. script(1) gives it one, and the output goes past that.
command=$(printf '%q ' wine "$@")
exec script --quiet --return --command "stty cols 200 rows 50; $command >&3 2>&4" /dev/null 3>&1 4>&2 >/dev/null </dev/null
