format: 1
name: Heated room
description: A heater warms a room that would cool to 5 °C, with a time constant of 2 minutes.
names:
  Q1: {name: heater, label: Heater}
  AI1: {name: sensor, label: Temperature, unit: °C, decimals: 1}
  AM1: {name: air, unit: °C, decimals: 1}
  M1: {name: open_window, label: The window is open}
  M2: {name: broken_sensor, label: The sensor's wire is broken}
blocks:
  balance: {type: multiplexer, en: hi, s1: heater, s2: open_window, v1: 50, v2: 0, v3: 400, v4: 180}
  temperature: {type: lag, ax: balance, t: 2m, start: 150}
  measured: {type: math, en: not broken_sensor, formula: temperature + 0}
  overheated: {type: analog-trigger, ax: temperature, on: 300, off: 300, label: The room has been above 30 °C}
  frozen: {type: analog-trigger, ax: temperature, on: 0, off: 30, label: The room has been below 3 °C}
outputs:
  sensor: measured
  air: temperature
faults: [open_window, broken_sensor]
harm: [overheated, frozen]
picture: room.svg
