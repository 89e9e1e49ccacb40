format: 1
name: Rainwater pump
description: A pressure switch runs the pump. Floats protect it from running dry and top the tank up from the mains.
names:
  I1: {name: low_pressure, label: Pressure is low}
  I2: {name: has_water, label: Dry-run float, comment: 1 while the intake is covered}
  I3: {name: below_lower, label: Lower float (NC), comment: 1 while the water is below it}
  I4: {name: below_upper, label: Upper float (NC), comment: 1 while the water is below it}
  Q1: {name: pump, label: Pump}
  Q2: {name: mains, label: Mains valve}
blocks:
  overrun: {type: off-delay, trg: low_pressure, r: not has_water, t: 5s, label: Pump overrun, comment: keeps the pump from hunting}
  topping_up: {type: latch, s: below_lower, r: not below_upper}
outputs:
  pump: overrun
  mains: topping_up
expose: {overrun.t: {min: 1s, max: 1m}}
rules:
  - {name: it never runs dry, never: {pump: 1, has_water: 0}}
  - {when: {below_upper: 0}, then: {mains: 0}}
