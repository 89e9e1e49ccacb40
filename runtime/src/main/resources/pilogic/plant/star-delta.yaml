format: 1
name: Star-delta motor
description: A motor that must run up in star before it goes to delta. A contactor takes 30 ms to drop out.
names:
  Q1: {name: main, label: Main contactor}
  Q2: {name: star, label: Star contactor}
  Q3: {name: delta, label: Delta contactor}
  I3: {name: not_tripped, label: Overload relay (NC)}
  I4: {name: star_closed, label: Star contactor is closed}
  AI1: {name: tacho, label: Speed, unit: "%", decimals: 1}
  M1: {name: welded, label: The star contactor has welded}
  M2: {name: jammed, label: The shaft is jammed}
blocks:
  star_coil: {type: off-delay, trg: star, t: 30ms}
  in_delta: {type: off-delay, trg: delta, t: 30ms}
  in_star: {type: or, in: [star_coil, welded]}
  star_pulls: {type: and, in: [main, in_star, not jammed]}
  delta_pulls: {type: and, in: [main, in_delta, not jammed]}
  aim: {type: multiplexer, en: hi, s1: delta_pulls, s2: star_pulls, v1: 0, v2: 850, v3: 1000, v4: 0}
  speed: {type: lag, ax: aim, t: 2s}
  turns: {type: analog-trigger, ax: speed, on: 50, off: 50}
  is_fast: {type: analog-trigger, ax: speed, on: 600, off: 600}
  strains: {type: and, in: [main, jammed]}
  hot: {type: on-off-delay, trg: strains, th: 2s, tl: 10s}
  both: {type: and, in: [in_star, in_delta], label: Both contactors are on}
  inrush: {type: and, in: [delta_pulls, not is_fast], label: Delta has come before the motor was up to speed}
  burnt: {type: on-delay, trg: strains, t: 5s, label: The winding has burnt out}
outputs:
  not_tripped: not hot
  star_closed: in_star
  tacho: speed
faults: [welded, jammed]
harm: [both, inrush, burnt]
picture: star-delta.svg
