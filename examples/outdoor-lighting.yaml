format: 1
name: Outdoor lighting
description: A main light by the clock and a second one on motion, both only in the dark.
names:
  I1: {name: dark, label: It is dark}
  I2: {name: motion, label: Motion}
  I3: {name: automatic, label: Automatic}
  I4: {name: manual, label: Both on}
  Q1: {name: main_light, label: Main light}
  Q2: {name: second_light, label: Second light}
blocks:
  day: {type: weekly-timer, cams: [{days: daily, on: 06:00, off: 24:00}], label: Main light hours}
  busy_hours:
    type: weekly-timer
    label: Busy hours
    cams:
      - {days: daily, on: 06:00, off: 08:00}
      - {days: daily, on: 17:00, off: 24:00}
  main_due: {type: and, in: [automatic, dark, day]}
  seen: {type: and, in: [dark, busy_hours, motion]}
  timer: {type: off-delay, trg: seen, r: not automatic, t: 90s, label: Light after motion}
  main_lit: {type: or, in: [main_due, manual]}
  second_lit: {type: or, in: [timer, manual]}
outputs:
  main_light: main_lit
  second_light: second_lit
expose: {timer.t: {min: 10s, max: 10m}}
rules:
  - {when: {automatic: 0, manual: 0}, then: {main_light: 0, second_light: 0}}
  - {when: {dark: 0, manual: 0}, then: {second_light: 0}, within: 90s}
home:
  Lights: [main_light, second_light, dark, motion]
  Settings: [timer.t, day, busy_hours]
