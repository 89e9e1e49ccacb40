format: 1
name: Foot pedal
description: Each press of the pedal changes between a motor's two speeds, after 2 s.
names:
  I1: {name: pedal, label: Pedal}
  I2: {name: stop, label: Stop}
  Q1: {name: slow, label: Speed 1}
  Q2: {name: fast, label: Speed 2}
  Q3: {name: lamp, label: Speed 2 lamp}
blocks:
  wants_slow: {type: pulse-relay, trg: pedal, r: stop}
  running: {type: latch, s: wants_slow, r: stop}
  wants_fast: {type: and, in: [running, not wants_slow]}
  # Both windings are off during the 2 s, so their contactors never meet.
  slow_delay: {type: on-delay, trg: wants_slow, t: 2s}
  fast_delay: {type: on-delay, trg: wants_fast, t: 2s}
outputs:
  slow: slow_delay
  fast: fast_delay
  lamp: fast_delay
rules:
  - {apart: [slow, fast], by: 2s}
  - {when: {stop: 1}, then: {slow: 0, fast: 0}}
