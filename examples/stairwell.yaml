format: 1
name: Stairwell
description: A press lights the stairs for 6 minutes, with a warning blink. A long press keeps them lit.
names:
  I1: {name: button, label: Push buttons}
  I2: {name: central_on, label: Central on}
  I3: {name: central_off, label: Central off}
  Q1: {name: light, label: Stair light}
blocks:
  timer: {type: stairway-switch, trg: button, t: 6m, warn: 15s, warn-for: 1s, label: Light time}
  wanted: {type: latch, s: button, r: central_off, comment: lets central off cut the time short}
  timed: {type: and, in: [timer, wanted]}
  long_press: {type: on-delay, trg: button, t: 2s}
  new_press: {type: and-edge, in: [button]}
  keep: {type: or, in: [long_press, central_on]}
  release: {type: or, in: [new_press, central_off], comment: a new press goes back to the timer}
  permanent: {type: latch, s: keep, r: release}
  lit: {type: or, in: [timed, permanent]}
outputs:
  light: lit
expose: {timer.t: {min: 1m, max: 30m}}
rules:
  - {when: {central_off: 1}, then: {light: 0}}
