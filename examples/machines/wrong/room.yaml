format: 1
name: Room
description: Wrong on purpose. It takes a broken wire for a cold room.
names:
  AI1: {name: sensor, label: Temperature, unit: °C, decimals: 1}
  Q1: {name: heater, label: Heater}
blocks:
  warm: {type: analog-trigger, ax: sensor, on: 21.0 °C, off: 20.0 °C}
  heat: {type: and, in: [not warm]}
outputs:
  heater: heat
