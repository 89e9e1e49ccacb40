format: 1
name: Demo
description: Press the button for ten seconds of light, and turn the temperature down to start the heater. A pump keeps a simulated tank filled.
names:
  I1: {name: button, label: Light button}
  I2: {name: enable, label: Heating on}
  I3: {name: above_low, label: Above the lower float}
  I4: {name: above_high, label: Above the upper float}
  AI1: {name: sensor, label: Temperature sensor}
  Q1: {name: light, label: Light}
  Q2: {name: heater, label: Heater}
  Q3: {name: blinker, label: Sign of life}
  Q4: {name: pump, label: Pump}
blocks:
  timer: {type: stairway-switch, trg: button, t: 10s, warn: 3s, warn-for: 500ms}
  presses: {type: counter, cnt: button, on: 10, off: 10, retain: true}
  warm: {type: analog-trigger, ax: sensor, gain: 0.05, on: 21, off: 19, comment: 0 to 10 V stands for 0 to 50 °C}
  heat: {type: and, in: [enable, not warm]}
  blink: {type: pulse-generator, en: hi, th: 1s, tl: 1s}
  fill: {type: latch, s: not above_low, r: above_high}
  hello:
    type: message
    en: hi
    lines: ["pilogic demo", "{warm.ax} °C", "{presses.cnt} presses"]
outputs:
  light: timer
  heater: heat
  blinker: blink
  pump: fill
