format: 1
name: Central gates
description: The industrial gate, also commanded and watched over the network from a gatehouse. Each gate runs a copy.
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
  # From the gatehouse. Open and close act when they rise, so a link that fails at 1 cannot restart the gate.
  NI1: {name: remote_open, label: Gatehouse opens}
  NI2: {name: remote_close, label: Gatehouse closes}
  NI3: {name: remote_stop, label: Gatehouse stops, comment: holds the gate for as long as it is 1}
  # To the gatehouse.
  NQ1: {name: shows_open, label: Gate is open}
  NQ2: {name: shows_closed, label: Gate is closed}
  NQ3: {name: shows_busy, label: Gate is warning or moving}
  NQ4: {name: shows_obstacle, label: Safety edge is pressed}
  M1: is_opening
  M2: is_closing
blocks:
  told_to_open: {type: and-edge, in: [remote_open]}
  told_to_close: {type: and-edge, in: [remote_close]}
  open_wish: {type: or, in: [open_button, told_to_open]}
  close_wish: {type: or, in: [close_button, told_to_close]}
  start_opening: {type: and, in: [open_wish, not close_wish, not is_closing]}
  start_closing: {type: and, in: [close_wish, not open_wish, not is_opening]}
  stop_opening: {type: nand, in: [stop_free, not remote_stop, can_open]}
  stop_closing: {type: nand, in: [stop_free, not remote_stop, can_close, edge_free]}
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
  shows_open: not can_open
  shows_closed: not can_close
  shows_busy: busy
  shows_obstacle: not edge_free
  is_opening: opening
  is_closing: closing
# Where a Modbus or S7 client finds them.
memory: {V0.0: NI1, V0.1: NI2, V0.2: NI3, V1.0: NQ1, V1.1: NQ2, V1.2: NQ3, V1.3: NQ4}
rules:
  - {apart: [open, close], by: 1s}
  - {when: {remote_stop: 1}, then: {open: 0, close: 0}}
