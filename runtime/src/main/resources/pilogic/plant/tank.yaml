format: 1
name: Tank
description: A pump fills a tank from which water is drawn all the time.
names:
  Q4: {name: pump, label: Pump}
  I3: {name: above_low, label: Above the lower float}
  I4: {name: above_high, label: Above the upper float}
  AI2: {name: gauge, label: Level, unit: "%", decimals: 1}
  M1: {name: leak, label: The tank leaks}
  M2: {name: stuck_float, label: The upper float is stuck}
  M3: {name: broken_pump, label: The pump is broken}
blocks:
  flows: {type: and, in: [pump, not broken_pump]}
  drawn: {type: multiplexer, en: hi, s2: leak, v1: -40, v2: -90}
  level: {type: integrator, ax: drawn, up: flows, rise: 110, start: 500}
  low: {type: analog-trigger, ax: level, on: 250, off: 250}
  high: {type: analog-trigger, ax: level, on: 800, off: 800}
  float: {type: and, in: [high, not stuck_float]}
  overflow: {type: analog-trigger, ax: level, on: 999, off: 999, label: The tank has overflowed}
  empty: {type: analog-trigger, ax: level, on: 0, off: 1, label: The tank has run empty}
outputs:
  above_low: low
  above_high: float
  gauge: level
faults: [leak, stuck_float, broken_pump]
harm: [overflow, empty]
picture: tank.svg
