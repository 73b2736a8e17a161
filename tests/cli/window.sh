#!/usr/bin/env bash
# Drives arcbend-view on the current display, and checks it by the commands that its S key prints.
set -euo pipefail
arcbend-view --from -1,0 --to 1,0 --circle 0,0,0.5 >commands.txt &
viewer=$!
trap 'kill $viewer 2>/dev/null || true' EXIT
window=$(xdotool search --sync --onlyvisible --name arcbend-view)
xdotool windowfocus --sync "$window"

saves=0
save() {
    xdotool key s
    saves=$((saves + 1))
    until [ "$(wc -l <commands.txt)" -ge $saves ]; do sleep 0.1; done
    tail -1 commands.txt
}
drag() {
    xdotool mousemove --window "$window" "$1" "$2" mousedown 1
    shift 2
    while [ $# -gt 0 ]; do
        xdotool sleep 0.05 mousemove --window "$window" "$1" "$2"
        shift 2
    done
    xdotool mouseup 1
}
ticks() { awk '{ print $14 + $15 }' "/proc/$viewer/stat"; }

# The first view is centred on the circle. Move that clear of the chord.
sleep 1
drag 640 400 640 300 700 250
xdotool key e c
save >first.txt
grep -q -- '--minimize energy --from -1,0 --to 1,0 --circle 0\.[0-9]*,0\.[0-9]*,0.5 --clear' first.txt
bash first.txt | grep -q degenerate

xdotool key o c m t l g l t click 4 click 5 windowsize "$window" 900 600
save >second.txt
grep -q -- '--line .* --all' second.txt
pdftotext arcbend-view-2.pdf - | grep -q 'least energy: ok'

xdotool key r mousemove --window "$window" 450 380 key v t
save >third.txt
grep -q -- 'route --from -1,0,60 --via .* --tension' third.txt
bash third.txt | grep -q cubic

sleep 1
before=$(ticks)
sleep 1
test $(($(ticks) - before)) -le 2

xdotool key q
wait $viewer
echo "the window behaved"
