#!/usr/bin/env bash
# Quits arcbend-view while SDL's wake-up message is still on its way, as happens on a busy machine.
# An XFlush that does nothing holds the message back.
set -euo pipefail
echo 'int XFlush(void *display) { return 1; }' | cc -shared -fPIC -x c - -o late.so
ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD=$PWD/late.so arcbend-view &
viewer=$!
trap 'kill $viewer 2>/dev/null || true' EXIT
xdotool search --sync --onlyvisible --name arcbend-view windowfocus --sync

# The message is sent only when a key finds the viewer asleep, and a server's first key comes behind
# a change of keymap that wakes it.
xdotool key e sleep 1 key q
wait $viewer
echo "the viewer quit"
