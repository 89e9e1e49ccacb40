#!/bin/sh
# Runs inside the emulated kernel, as root, and works the controller from outside its JVM. It ends with a reset.
# Conditions are passed as text, which ShellCheck cannot follow.
# shellcheck disable=SC2016,SC2317
set -eu
cp -a package/usr package/etc /
cp package/lib/systemd/system/pilogic.service /etc/systemd/system/
# The optimizing compiler takes an emulator longer than it saves.
echo -XX:TieredStopAtLevel=1 >>/usr/share/pilogic/jvm.options
examples=/usr/share/pilogic/examples
trace=/sys/kernel/debug/tracing

fail() {
  set +e
  echo "FAILED: $1"
  cat /tmp/log
  journalctl --no-pager --quiet --unit pilogic
  state
  grep pilogic /proc/interrupts
  exit 1
}

pass() { echo "ok at $(cut -d. -f1 /proc/uptime) s: $1"; }

await() {
  deadline=$(($(date +%s) + 240))
  until eval "$2"; do
    [ "$(date +%s)" -lt $deadline ] || fail "$1"
    sleep 0.2
  done
  pass "$1"
}

check() {
  eval "$2" || fail "$1"
  pass "$1"
}

state() { wget -qO- http://127.0.0.1:8080/api/state 2>/dev/null; }
shows() { state | grep -q "$1"; }
scans() { state | sed 's/.*"count":\([0-9]*\).*/\1/'; }
register() { rig get mcp23017_regs | cut -d, -f$(($1 + 1)); }
# Q1 is active low. Q2 is on when its latch is high and its pin is an output.
outputs() { echo "$((1 - $(rig out 26)))$(($(register 20) & ~$(register 0) & 1))"; }
are() { [ "$(outputs)" = "$1" ]; }
as_pi() { su pi -c "pilogic $*"; }
unit() { systemctl show --value --property "$1" pilogic; }

start() {
  : >/tmp/log
  su pi -c "echo \$\$ >/tmp/pid; exec pilogic run /tmp/program.yaml --watch --board board.yaml --state /tmp/state $*" \
    >/tmp/log 2>&1 &
  await "the controller starts" "grep -q '^Open' /tmp/log"
  pid=$(cat /tmp/pid)
}

load() {
  cp "$1" /tmp/program.yaml
  await "$1 is swapped in" "shows '\"program\":\"$2\"'"
}

echo "-- before the package's module is loaded"
as_pi doctor --board board.yaml >/tmp/log 2>&1 && fail "it found nothing wrong"
check "doctor names i2c-dev" "grep -q '^fail .*i2c-dev is not loaded' /tmp/log"
/lib/systemd/systemd-modules-load
check "the package has it loaded at boot" "[ -c /dev/i2c-1 ]"
rig udev

echo "-- without permission"
chmod 600 /dev/gpiochip*
as_pi run --board board.yaml --state /tmp/state >/tmp/log 2>&1 && fail "it ran"
check "it names the group to join" "grep -q 'usermod.*gpio' /tmp/log"
chmod 660 /dev/gpiochip*

echo "-- doctor"
as_pi doctor --board full >/tmp/log 2>&1 && fail "it found nothing wrong"
check "it tells the expander that answers from the one that is missing" \
  "grep -q '^ok .*exp1.*answers' /tmp/log && grep -q '^fail .*exp2.*no answer' /tmp/log"

echo "-- automatic-door"
rig in 26 1
echo 1 >$trace/events/gpio/gpio_value/enable
echo 'get == 0' >$trace/events/gpio/gpio_value/filter
cp $examples/automatic-door.yaml /tmp/program.yaml
start
check "it runs as pi" "[ \$(stat -c %U /proc/$pid) = pi ]"
await "a door that stands half open closes" "are 01"
rig in 27 0
await "the limit switch on GPIO stops it" "are 00"
check "the kernel set Q1's line, but never to its active level" \
  "grep -q 'set 1' $trace/trace && ! grep -q 'set 0' $trace/trace"
rig in 17 1
await "motion on GPIO opens it" "are 10"
rig in 27 1
rig set mcp23017_in 512
await "the limit switch on the expander stops it" "are 00"
rig in 17 0
await "it closes once the passage is clear" "are 01"
rig set mcp23017_in 256
await "motion on the expander opens it again" "are 10"

echo "-- a bus outage, in which the expander loses power"
rig set fail 1
await "outputs go safe, and the inputs are flagged" "[ \$(rig out 26) = 1 ] && shows '\"faults\":\[\"I2\"'"
before=$(scans)
sleep 10
check "the scan goes on" "[ \$(scans) -gt $((before + 100)) ]"
rig set mcp23017_regs 255,255,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
rig set fail 0
await "the chip is set up again, and the door goes on" "are 10 && [ \$((\$(register 0) & 1)) = 0 ]"

echo "-- SDA stuck low"
rig set stuck 1
await "outputs go safe, and the alarm says why" "[ \$(rig out 26) = 1 ] && shows 'SDA is stuck low'"
rig set stuck 0
await "the door goes on once the bus has worked for a while" "are 10"

echo "-- a push, onto the real lines"
echo 'outputs: {Q1: hi, Q2: hi}' >/tmp/pushed.yaml
: >$trace/trace
as_pi push /tmp/pushed.yaml >/tmp/pushed 2>&1 || fail "the push is refused: $(cat /tmp/pushed)"
await "the new program switches the expander" "are 11"
check "the line that both programs hold on never flickered" "! grep -q 'set 1' $trace/trace"
echo "-- heating"
rig set mcp3008 512,0,512,0,0,0,0,0
rig set ads1115_mv 0,1250,0,0
load $examples/heating.yaml Heating
await "both converters read half scale" "shows '\"AI1\":500,\"AI2\":500' && are 00"
rig set mcp3008 820,0,512,0,0,0,0,0
await "a hot supply on the MCP3008 lights the burner" "are 10"
rig set ads1115_mv 0,1950,0,0
await "a hot return on the ADS1115 puts it out" "are 00"

echo "-- a fast input"
cat >/tmp/counting.yaml <<'PROGRAM'
name: Counting
cycle: 200ms
blocks: {edges: {type: counter, cnt: I5, on: 1000, off: 1000, retain: true}}
outputs: {Q1: edges, Q2: edges}
PROGRAM
load /tmp/counting.yaml Counting
before=$(scans)
# A simulated line loses an edge that comes before the kernel's thread has taken the last. On one processor that
# thread goes first, however long the host holds the other processor up.
taskset -p 1 "$(grep -l '^irq/.*pilogic' /proc/[0-9]*/comm 2>/dev/null | cut -d/ -f3)" >/dev/null
taskset 1 sh -c 'for _ in $(seq 1000); do
  echo pull-up >/tmp/.chip/sim_gpio22/pull
  echo pull-down >/tmp/.chip/sim_gpio22/pull
done'
echo "1000 edges came within $(($(scans) - before)) scans"
await "they count as 1000" "are 11 && shows '\"cnt\":1000,'"

echo "-- SIGTERM"
kill "$pid"
wait $! || fail "it exits with status $?"
check "outputs are safe" "are 00"

echo "-- SIGKILL, under the package's unit"
echo 'pilogic:x:900:900::/var/lib/pilogic:/bin/false' >>/etc/passwd
sed -i '$a pilogic:x:900:' /etc/group
sed -i 's/:pi$/:pi,pilogic/' /etc/group
sed -i 's|^board:.*|board: /host/board.yaml|; $a modbus: 127.0.0.1:502' /etc/pilogic/pilogic.yaml
mkdir -p /var/lib/pilogic /etc/systemd/system/pilogic.service.d
mount -t tmpfs -o size=4m state /var/lib/pilogic
cp /tmp/state/rig-* /var/lib/pilogic/
# An emulator needs longer. And a restart would hide whether it was "pilogic safe" that switched off.
printf '[Service]\nWatchdogSec=30\nTimeoutSec=240\nRestartSec=1h\n' >/etc/systemd/system/pilogic.service.d/rig.conf
systemctl daemon-reload
systemctl start pilogic || fail "the unit starts"
await "the stored program and its count switch on again" "are 11 && shows '\"alarms\":\[]'"
pid=$(unit MainPID)
check "it listens on port 502 without being root" \
  "[ \$(stat -c %u /proc/$pid) = 900 ] && netstat -ltn | grep -q '127.0.0.1:502 '"
check "the scan thread alone has real-time priority" \
  "[ \"\$(awk '\$(NF - 11) == 1 {print \$2}' /proc/$pid/task/*/stat)\" = '(scan)' ]"
kill -KILL "$pid"
await "the expander outlives the process" "are 01"
await "pilogic safe switches it off, and a restart is due" "are 00 && [ \$(unit SubState) = auto-restart ]"

echo "-- SIGSTOP, under the unit, on a full disk"
cat /dev/zero >/var/lib/pilogic/filler 2>/dev/null || true
systemctl restart pilogic || fail "the unit starts"
await "it runs" "are 11 && shows '\"cnt\":1000,'"
rig in 22 1
await "a count that cannot be saved raises an alarm" "are 11 && shows 'No space left'"
kill -STOP "$(unit MainPID)"
await "systemd's watchdog ends it, and pilogic safe switches off" \
  "are 00 && [ \$(unit Result) = watchdog ] && [ \$(unit SubState) = auto-restart ]"

echo "-- SIGSTOP, with only the hardware watchdog"
watchdog -F -T 20 -t 1 /dev/watchdog &
sleep 3
kill $!
wait $! || true
chown pi /dev/watchdog
start --watchdog /dev/watchdog
sleep 25
check "a fed watchdog stays quiet" "are 11"
kill -STOP "$pid"
echo "waiting for the reset" >/host/verdict
sync
sleep 60
fail "the watchdog did not reset the machine"
