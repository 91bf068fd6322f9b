#!/usr/bin/env bash
# check_wayland.sh PROGRAM PROJECT
# Opens and analyses the project in the real window, under a headless Weston that has no X server beside it.
set -euo pipefail

work=$(mktemp -d)
started=()
trap 'kill "${started[@]}" 2> /dev/null || true; wait; rm -rf "$work"' EXIT
unset DISPLAY WAYLAND_DISPLAY WAYLAND_SOCKET XDG_SESSION_TYPE QT_QPA_PLATFORM LANGUAGE XDG_CONFIG_HOME XDG_DATA_HOME
export HOME=$work XDG_RUNTIME_DIR=$work LC_ALL=C.UTF-8

# wait_for LOG COMMAND...: until the command succeeds. Fails with the log if the process started last ends first.
wait_for() {
    local log=$1 deadline=$((SECONDS + 120))
    shift
    until "$@"; do
        if ! kill -0 "${started[-1]}" 2> /dev/null || ((SECONDS > deadline)); then
            echo "Under Wayland, this never held: $*"
            tail -n 40 "$log"
            exit 1
        fi
        sleep 0.1
    done
}

touch "$work/weston.log" "$work/window.log"
# The screen is narrower than the window would like to be, which must do no harm.
weston --backend=headless-backend.so --width=1024 --height=640 --socket=wayland-check --no-config \
    > "$work/weston.log" 2>&1 &
started+=($!)
wait_for "$work/weston.log" test -S "$work/wayland-check"

WAYLAND_DISPLAY=wayland-check WAYLAND_DEBUG=client "$1" "$2" --run --verbose > "$work/window.log" 2>&1 &
started+=($!)
# The desktop finds trunkline.desktop, and so the icon, by the app id. A buffer is attached once the window is drawn.
for sign in 'set_app_id("trunkline")' '\.attach(wl_buffer' 'Job blocking took'; do
    wait_for "$work/window.log" grep --quiet -- "$sign" "$work/window.log"
done

status=0
WAYLAND_DISPLAY=wayland-absent "$1" 2> "$work/refusal.log" || status=$?
if ((status != 2)) || ! grep --quiet "The display cannot be opened" "$work/refusal.log"; then
    echo "A display that is not there gave the exit code $status:"
    cat "$work/refusal.log"
    exit 1
fi
