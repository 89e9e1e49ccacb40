format: 1
name: Lighting rows
description: Four rows of lights on buttons. Daylight switches the window rows off, and 20:00 all of them.
names:
  I1: {name: button_1, label: Button 1}
  I2: {name: button_2, label: Button 2}
  I3: {name: button_3, label: Button 3}
  I4: {name: button_4, label: Button 4}
  I5: {name: daylight, label: Daylight}
  Q1: {name: row_1, label: Row 1 (window)}
  Q2: {name: row_2, label: Row 2 (window)}
  Q3: {name: row_3, label: Row 3}
  Q4: {name: row_4, label: Row 4}
blocks:
  # Both last a single scan, which is why the buttons always work.
  at_2000: {type: weekly-timer, pulse: true, cams: [{days: daily, on: 20:00}], label: Rows 3 and 4 go off}
  got_bright: {type: and-edge, in: [daylight]}
  windows_off: {type: or, in: [at_2000, got_bright]}
  relay_1: {type: pulse-relay, trg: button_1, r: windows_off}
  relay_2: {type: pulse-relay, trg: button_2, r: windows_off}
  relay_3: {type: pulse-relay, trg: button_3, r: at_2000}
  relay_4: {type: pulse-relay, trg: button_4, r: at_2000}
outputs:
  row_1: relay_1
  row_2: relay_2
  row_3: relay_3
  row_4: relay_4
rules:
  - {when: {at_2000: 1}, then: {row_1: 0, row_2: 0, row_3: 0, row_4: 0}}
home:
  Lights: [row_1, row_2, row_3, row_4, daylight]
  Evening: [at_2000]
