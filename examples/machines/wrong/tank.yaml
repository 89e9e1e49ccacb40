format: 1
name: Tank
description: Wrong on purpose. It trusts the upper float alone.
names:
  I3: {name: above_low, label: Above the lower float}
  I4: {name: above_high, label: Above the upper float}
  AI2: {name: level, label: Level, unit: "%", decimals: 1}
  Q4: {name: pump, label: Pump}
blocks:
  full: {type: or, in: [above_high]}
  filling: {type: latch, s: not above_low, r: full}
outputs:
  pump: filling
