format: 1
name: Star-delta start
description: Runs the simulated motor up in star, and goes to delta once the star contactor has really opened.
names:
  I1: {name: start, label: Start}
  I2: {name: stop, label: Stop}
  I3: {name: not_tripped, label: Overload relay (NC)}
  I4: {name: star_closed, label: Star contactor is closed}
  Q1: {name: main, label: Main contactor}
  Q2: {name: star, label: Star contactor}
  Q3: {name: delta, label: Delta contactor}
blocks:
  halt: {type: or, in: [stop, not not_tripped]}
  running: {type: latch, s: start, r: halt}
  run_up: {type: on-delay, trg: running, t: 5s}
  in_star: {type: and, in: [running, not run_up]}
  in_delta: {type: and, in: [run_up, not star_closed]}
outputs:
  main: running
  star: in_star
  delta: in_delta
