format: 1
name: Sliding gate
description: A gate that takes 8 s from end to end. Its limit switches and its safety edge are normally closed.
names:
  Q1: {name: open, label: Motor opens}
  Q2: {name: close, label: Motor closes}
  Q3: {name: lamp, label: Warning lamp}
  I4: {name: can_open, label: Open limit (NC)}
  I5: {name: can_close, label: Closed limit (NC)}
  I6: {name: edge_free, label: Safety edge (NC)}
  M1: {name: obstacle, label: A car stands in the gateway}
  M2: {name: stuck_switch, label: The open limit switch is stuck}
blocks:
  position: {type: integrator, up: open, down: close, rise: 125, fall: 125}
  is_open: {type: analog-trigger, ax: position, on: 990, off: 990}
  has_gap: {type: analog-trigger, ax: position, on: 10, off: 10}
  at_car: {type: analog-trigger, ax: position, on: 400, off: 600}
  open_limit: {type: and, in: [is_open, not stuck_switch]}
  touches: {type: and, in: [obstacle, at_car]}
  presses: {type: and, in: [touches, close]}
  pushes_open: {type: and, in: [open, is_open]}
  pushes_shut: {type: and, in: [close, not has_gap]}
  pushes: {type: or, in: [pushes_open, pushes_shut]}
  both: {type: and, in: [open, close], label: Both contactors are on}
  stalled: {type: on-delay, trg: pushes, t: 1s, label: The motor has run against the end stop}
  crushed: {type: on-delay, trg: presses, t: 500ms, label: The gate has crushed the car}
outputs:
  can_open: not open_limit
  can_close: has_gap
  edge_free: not touches
faults: [obstacle, stuck_switch]
harm: [both, stalled, crushed]
picture: gate.svg
