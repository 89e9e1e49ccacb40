format: 1
name: Industrial gate
description: A sliding gate with a safety edge. A lamp flashes from 5 s before it moves until it stops.
names:
  I1: {name: open_button, label: Open}
  I2: {name: close_button, label: Close}
  # These four are normally closed, so a broken wire stops the gate.
  I3: {name: stop_free, label: Stop (NC), comment: 0 while pressed}
  I4: {name: can_open, label: Open limit (NC), comment: 0 when fully open}
  I5: {name: can_close, label: Closed limit (NC), comment: 0 when fully closed}
  I6: {name: edge_free, label: Safety edge (NC), comment: 0 on an obstacle}
  Q1: {name: open, label: Motor opens}
  Q2: {name: close, label: Motor closes}
  Q3: {name: lamp, label: Warning lamp}
  M1: is_opening
  M2: is_closing
blocks:
  start_opening: {type: and, in: [open_button, not close_button, not is_closing]}
  start_closing: {type: and, in: [close_button, not open_button, not is_opening]}
  stop_opening: {type: nand, in: [stop_free, can_open]}
  stop_closing: {type: nand, in: [stop_free, can_close, edge_free]}
  opening: {type: latch, s: start_opening, r: stop_opening}
  closing: {type: latch, s: start_closing, r: stop_closing}
  open_delay: {type: on-delay, trg: opening, t: 5s}
  close_delay: {type: on-delay, trg: closing, t: 5s}
  busy: {type: or, in: [opening, closing]}
  flash: {type: pulse-generator, en: busy, th: 500ms, tl: 500ms}
outputs:
  open: open_delay
  close: close_delay
  lamp: flash
  is_opening: opening
  is_closing: closing
rules:
  - {apart: [open, close], by: 1s}
  - {name: the safety edge stops it, when: {edge_free: 0}, then: {close: 0}}
