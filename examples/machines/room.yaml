format: 1
name: Room
description: Holds the simulated room between 20 and 21 °C, and stops heating if the sensor fails.
names:
  AI1: {name: sensor, label: Temperature, unit: °C, decimals: 1}
  Q1: {name: heater, label: Heater}
blocks:
  warm: {type: analog-trigger, ax: sensor, on: 21.0 °C, off: 20.0 °C}
  plausible: {type: analog-trigger, ax: sensor, on: 0.5 °C, off: 0.5 °C}
  heat: {type: and, in: [not warm, plausible]}
outputs:
  heater: heat
