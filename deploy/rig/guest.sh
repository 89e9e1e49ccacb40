#!/bin/sh
# Runs inside the emulated kernel, as root, and works the controller from outside its JVM. It ends with a reset.
# Conditions are passed as text, which ShellCheck cannot follow.
# shellcheck disable=SC2016,SC2317
set -eu
# Whatever is written to / takes memory here, so the solver stays on the host's disk.
mv package/usr/share/pilogic/solver .
cp -a package/usr package/etc /
ln -s /host/solver /usr/share/pilogic/solver
cp package/lib/systemd/system/pilogic.service /etc/systemd/system/
# The optimizing compiler takes an emulator longer than it saves.
echo -XX:TieredStopAtLevel=1 >>/usr/share/pilogic/jvm.options
examples=/usr/share/pilogic/examples
trace=/sys/kernel/debug/tracing
# The password "emulated", with few rounds: the usual number would keep an emulator busy for long.
hash=pbkdf2.1000.00000000000000000000000000000000.2665c051e18746597274a15375ffe06c64ca5d4af8102641201b7a4bba859bbc
login="Authorization: Basic $(printf :emulated | base64)"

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

get() { wget -qO- --header "$login" "http://127.0.0.1:8080/api/$1" 2>/dev/null; }
state() { get state; }
shows() { state | grep -q "$1"; }
scans() { state | sed 's/.*"count":\([0-9]*\).*/\1/'; }
register() { rig get mcp23017_regs | cut -d, -f$(($1 + 1)); }
# Q1 is active low. Q2 is on when its latch is high and its pin is an output.
outputs() { echo "$((1 - $(rig out 26)))$(($(register 20) & ~$(register 0) & 1))"; }
are() { [ "$(outputs)" = "$1" ]; }
as_pi() { su pi -c "pilogic $*"; }
unit() { systemctl show --value --property "$1" pilogic; }

# As outputs, for Q3 on the MCP23S17, Q4 on the PCA9534 and Q5 on the PCF8574.
others() {
  # shellcheck disable=SC2046
  set -- $(rig get mcp23s17_regs | cut -d, -f1,21 | tr , ' ') $(rig get pca9534_regs | cut -d, -f2,4 | tr , ' ')
  echo "$((($2 & ~$1) >> 1 & 1))$((($3 & ~$4) >> 2 & 1))$((~$(rig get pcf8574_latch) & 1))"
}
all_are() { [ "$(outputs) $(others)" = "$1 $2" ]; }

# This wget cannot PUT. The sleep keeps the connection open until the answer is there.
# shellcheck disable=SC2094
send() {
  : >/tmp/reply
  {
    printf '%s /api/%s HTTP/1.1\r\nHost: 127.0.0.1:8080\r\n%s\r\nConnection: close\r\n' "$1" "$2" "$login"
    printf 'Content-Type: application/json\r\nContent-Length: %s\r\n\r\n%s' ${#3} "$3"
    until [ -s /tmp/reply ]; do sleep 0.1; done
  } | nc 127.0.0.1 8080 >/tmp/reply
  grep -q '^HTTP/1.1 20' /tmp/reply || fail "$1 $2: $(cat /tmp/reply)"
}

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

echo "-- as the package's installation does"
mkdir -p /var/cache/pilogic
check "the classes are archived" \
  "sh /usr/share/pilogic/share-classes /usr/share/pilogic/pilogic.jar /var/cache/pilogic/pilogic.jsa classes"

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
names:
  NAI1: {name: light, unit: lx}
  NAI2: {name: air, unit: °C, decimals: 1}
  NAI3: {name: humidity, unit: "%"}
  NAI4: {name: depth, unit: cm}
blocks:
  edges: {type: counter, cnt: I5, on: 1000, off: 1000, retain: true}
  shown: {type: message, en: hi, lines: ["Air {air}"]}
outputs: {Q1: edges, Q2: edges, Q3: I6, Q4: I7, Q5: I8, AM1: AI4}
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

echo "-- setup"
echo 'pilogic:x:900:900::/var/lib/pilogic:/bin/false' >>/etc/passwd
printf 'pilogic:x:900:\ndialout:x:20:\n' >>/etc/group
chown :dialout /dev/tty5
chmod 660 /dev/tty5
echo 'modbus: 127.0.0.1:502' >>/etc/pilogic/pilogic.yaml
mkdir -p /boot/firmware
boot=/boot/firmware/config.txt
echo 'dtparam=audio=on' >$boot
printf 'plant.yaml\ny\n' | pilogic setup --admin-password $hash >/tmp/log 2>&1 || fail "it ends with status $?"
check "it proposes a board for the chips that answer" \
  "grep -q '0x20, 0x23, 0x27, 0x38, 0x3f, 0x44, 0x48' /tmp/log && grep -q 'board file .sequent-8-relays' /tmp/log"
check "it switches the buses and sensors on, and keeps the old file" \
  "grep -qx dtparam=i2c_arm=on $boot && grep -qx dtoverlay=i2c-sensor,sht4x,addr=0x44 $boot &&
  [ \$(cat $boot.backup-1) = dtparam=audio=on ]"
check "it asks for a reboot, and gives the address" "grep -q 'sudo reboot' /tmp/log && grep -q 'http://.*:8080/' /tmp/log"
# What the overlays would do at that reboot.
echo bh1750 0x23 >/sys/bus/i2c/devices/i2c-1/new_device
echo sht4x 0x44 >/sys/bus/i2c/devices/i2c-1/new_device

echo "-- the package's unit"
# 500 lx, -3.5 degrees, 50 %, a PT100 at 100 degrees, and 12 mA.
rig set bh1750 600
rig set sht4x 15541,29360
rig set max31865 10555
rig set ads1115_mv 0,0,1440,0
rig set mcp23s17_in 256
mkdir -p /var/lib/pilogic /etc/systemd/system/pilogic.service.d
# The history leaves 32 MiB free.
mount -t tmpfs -o size=40m state /var/lib/pilogic
cp /tmp/state/rig-* /var/lib/pilogic/
# An emulator needs longer. And a restart would hide whether it was "pilogic safe" that switched off.
printf '[Service]\nWatchdogSec=30\nTimeoutSec=240\nRestartSec=1h\n' >/etc/systemd/system/pilogic.service.d/rig.conf
systemctl daemon-reload
systemctl start pilogic || fail "the unit starts"
await "the stored program and its count switch on again" "all_are 11 000"
await "it opens the serial port, where silence is the only alarm" \
  "shows '\"alarms\":\[\"NI1 on meter[^\"]*no answer[^\"]*\"]'"
check "the page is on the network, behind the password" \
  "netstat -ltn | grep -qE ' (0.0.0.0|::):8080 ' && wget -qO- http://127.0.0.1:8080/api/state 2>&1 | grep -q 401"
pid=$(unit MainPID)
check "it listens on port 502 without being root" \
  "[ \$(stat -c %u /proc/$pid) = 900 ] && netstat -ltn | grep -q '127.0.0.1:502 '"
check "the scan thread alone has real-time priority" \
  "[ \"\$(awk '\$(NF - 11) == 1 {print \$2}' /proc/$pid/task/*/stat)\" = '(scan)' ]"
await "Linux's IIO and hwmon drivers, and the current loop, give real units" \
  "shows '\"NAI1\":500,\"NAI2\":-35,\"NAI3\":50,\"NAI4\":100'"
await "the PT100 reads as on an AM 2 PT100" "shows '\"AI4\":600'"
await "the display shows the message" "rig get lcd | grep -q 'Air *-3.5'"
rig set mcp23s17_in 0
await "the MCP23S17 reads and switches" "all_are 11 100"
rig set pca9534_regs "128,$(rig get pca9534_regs | cut -d, -f2-)"
await "the PCA9534 reads and switches" "all_are 11 110"
rig set pcf8574_in 127
await "the PCF8574 reads and switches" "all_are 11 111"

echo "-- a change of wiring, and a wire check"
send PUT mode '"STOP"'
send PUT hardware "$(get hardware | sed 's/.*"document":\(.*\),"text":.*/\1/; s/"debounce":"20ms"/"debounce":"30ms"/')"
check "the lines and chips are claimed anew, and safe" "all_are 00 000 && get hardware | grep -q 'debounce 30ms'"
: >$trace/trace
send POST hardware/pulses/Q1 '{"time": "10s"}'
await "a pulse that nobody renews comes and goes" "grep -q 'set 0' $trace/trace && all_are 00 000"
send PUT mode '"RUN"'
await "the program runs on the new wiring" "all_are 11 111"

echo "-- the editor and a proof, in a Zero 2's memory"
post() { wget -qO- --header "$login" --header 'Content-Type: application/json' --post-file "$2" "http://127.0.0.1:8080/api/$1"; }
printf '{"text": "blocks: {B1: {type: on-delay, trg: I1, t: 3s}}"}' >/tmp/draft.json
cat >/tmp/rules.yaml <<'PROGRAM'
blocks:
  early: {type: on-delay, trg: I1, t: 3h}
  late: {type: on-delay, trg: I1, t: 5h}
outputs: {Q1: early, Q2: late}
rules: [{never: {Q1: 0, Q2: 1}}]
PROGRAM
check "a draft is checked and drawn" "post draft /tmp/draft.json | grep -q '<svg'"
check "a sandbox opens" "post sandboxes /tmp/rules.yaml | grep -q '\"id\"'"
# A busy emulator can need a second try, since the first minute goes into loading.
await "Z3 proves a rule" "post 'draft/prove?time=1m' /tmp/rules.yaml | grep -q '\"verdict\":\"proved\"' &&
  grep -q libz3 /proc/[0-9]*/maps"
grep -h '^VmHWM' "/proc/$pid/status" "$(grep -l libz3 /proc/[0-9]*/maps 2>/dev/null | sed s/maps/status/)"
grep -E '^Mem(Total|Available)' /proc/meminfo
check "nothing was killed for memory, and control went on" "grep -qx 'oom_kill 0' /proc/vmstat && all_are 11 111"

echo "-- SIGKILL, under the unit"
kill -KILL "$pid"
await "the expanders outlive the process" "all_are 01 111"
await "pilogic safe switches them off, and a restart is due" "all_are 00 000 && [ \$(unit SubState) = auto-restart ]"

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
