format: 1
name: Tank
description: Keeps the simulated tank between its floats, and stops the pump by the gauge if the upper one sticks.
names:
  I3: {name: above_low, label: Above the lower float}
  I4: {name: above_high, label: Above the upper float}
  AI2: {name: level, label: Level, unit: "%", decimals: 1}
  Q4: {name: pump, label: Pump}
blocks:
  brimming: {type: analog-trigger, ax: level, on: 90.0 %, off: 90.0 %}
  full: {type: or, in: [above_high, brimming]}
  filling: {type: latch, s: not above_low, r: full}
outputs:
  pump: filling
