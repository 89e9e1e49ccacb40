format: 1
name: Ventilation
description: The supply fan runs only while exhaust air flows. Lost flow stops both fans and lights a lamp.
names:
  I1: {name: start, label: Start}
  I2: {name: stop_free, label: Stop (NC), comment: 0 while pressed; also clears the fault}
  I3: {name: exhaust_flow, label: Exhaust air flows}
  I4: {name: supply_flow, label: Supply air flows}
  Q1: {name: exhaust_fan, label: Exhaust fan}
  Q2: {name: supply_fan, label: Supply fan}
  Q3: {name: fault_lamp, label: Fault}
blocks:
  flowing: {type: and, in: [exhaust_flow, supply_flow]}
  no_flow: {type: and, in: [exhaust_fan, not flowing]}
  too_long: {type: on-delay, trg: no_flow, t: 10s, comment: time for both fans to run up}
  failed: {type: latch, s: too_long, r: not stop_free}
  halt: {type: or, in: [not stop_free, failed]}
  running: {type: latch, s: start, r: halt}
  supplying: {type: and, in: [running, exhaust_flow], comment: the room must never be under pressure}
outputs:
  exhaust_fan: running
  supply_fan: supplying
  fault_lamp: failed
rules:
  - {when: {exhaust_flow: 0}, then: {supply_fan: 0}}
  - {never: {exhaust_fan: 1, supply_flow: 0}, for: 11s}
