format: 1
name: Conveyor
description: A belt brings short and tall parts in turn. The tall ones are to be pushed off while the belt stands.
names:
  Q1: {name: belt, label: Belt}
  Q2: {name: push, label: Pusher}
  I2: {name: part_here, label: A part is at the pusher}
  I3: {name: tall_here, label: It is a tall one}
  I4: {name: pusher_home, label: Pusher is home}
  I5: {name: pusher_out, label: Pusher is out}
  M1: {name: dirty_sensor, label: The sensor for tall parts is dirty}
  M2: {name: no_air, label: The pusher has no air}
  M10: next_part
blocks:
  position: {type: integrator, up: belt, rise: 250, r: next_part}
  tall: {type: pulse-relay, trg: next_part}
  extends: {type: and, in: [push, not no_air]}
  stroke: {type: integrator, up: extends, down: not extends, rise: 1500, fall: 1500}
  has_left: {type: analog-trigger, ax: stroke, on: 50, off: 50}
  is_out: {type: analog-trigger, ax: stroke, on: 900, off: 900}
  here: {type: analog-trigger, ax: position, on: 600, off: 660}
  at_end: {type: analog-trigger, ax: position, on: 999, off: 999}
  seen_tall: {type: and, in: [here, tall, not dirty_sensor]}
  pushed_off: {type: and, in: [here, is_out]}
  gone: {type: or, in: [at_end, pushed_off]}
  packed: {type: counter, cnt: at_end, on: 0, off: 0}
  rejected: {type: counter, cnt: pushed_off, on: 0, off: 0}
  missed: {type: and, in: [at_end, tall], label: A tall part has been packed}
  wasted: {type: and, in: [pushed_off, not tall], label: A short part has been pushed off}
  jammed: {type: and, in: [here, has_left, belt], label: The belt has run a part into the pusher}
outputs:
  part_here: here
  tall_here: seen_tall
  pusher_home: not has_left
  pusher_out: is_out
  next_part: gone
faults: [dirty_sensor, no_air]
harm: [missed, wasted, jammed]
picture: conveyor.svg
