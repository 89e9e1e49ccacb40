format: 1
name: Automatic door
description: Motion on either side opens the door. It closes 10 s after the passage is clear.
names:
  I1: {name: outside, label: Motion outside}
  I2: {name: inside, label: Motion inside}
  I3: {name: is_closed, label: Door is closed, comment: limit switch}
  I4: {name: is_open, label: Door is open, comment: limit switch}
  Q1: {name: open, label: Motor opens}
  Q2: {name: close, label: Motor closes}
blocks:
  motion: {type: or, in: [outside, inside]}
  hold: {type: off-delay, trg: motion, t: 10s, label: Stays open for, comment: keeps the door open after the last motion}
  # An output reads as it was in the previous scan, so each direction waits until the other is off.
  opening: {type: and, in: [hold, not is_open, not close]}
  closing: {type: and, in: [not hold, not is_closed, not open]}
outputs:
  open: opening
  close: closing
expose: {hold.t: {min: 2s, max: 1m}}
rules:
  - never: {open: 1, close: 1}
  - {when: {outside: 1}, then: {close: 0}}
