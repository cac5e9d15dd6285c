# A desktop with a screen reader, in a home of its own. The arguments are the browser's command.
set -e
cd "$HOME"
printf '%s\n' "$DISPLAY" "$XAUTHORITY" > display

# Speech goes to no sound card.
mkdir -p .config/speech-dispatcher .local/share/orca
echo 'AudioOutputMethod "libao"' > .config/speech-dispatcher/speechd.conf
echo 'default_driver=null' > .libao
# Orca would hold its log back in a buffer.
echo 'from orca import debug; debug.debugFile.reconfigure(line_buffering=True)' \
  > .local/share/orca/orca-customizations.py

# A user can have one Orca, and the last run's may take a moment to go.
timeout 10 sh -c 'while pgrep -u "$(id -u)" -x orca; do sleep 0.2; done' > /dev/null ||
  { echo "Orca is already running for $(id -un)."; exit 1; }

openbox &
# Started by Orca, it would leave the process group and outlive the run.
speech-dispatcher --run-single --timeout 0 &
until [ -S "$XDG_RUNTIME_DIR/speech-dispatcher/speechd.sock" ]; do sleep 0.1; done

orca --debug-file orca.log &
orca=$!
until grep -qs 'Starting registry' orca.log; do kill -0 $orca; sleep 0.1; done

# Orca heeds no signal while it is idle.
trap 'kill -KILL $orca' EXIT
trap exit TERM
"$@" &
wait $!
