format: 1
name: Shop window
description: Four groups of lights follow the opening hours, the dark and passers-by.
names:
  I1: {name: dark, label: It is dark}
  I2: {name: motion, label: Motion}
  I3: {name: test, label: Lamp test}
  Q1: {name: day_light, label: Day lighting}
  Q2: {name: evening_light, label: Evening lighting}
  Q3: {name: night_light, label: Night lighting}
  Q4: {name: spots, label: Spotlights}
blocks:
  hours:
    type: weekly-timer
    label: Opening hours
    cams:
      - {days: mon-fri, on: 08:00, off: 22:00}
      - {days: sat, on: 08:00, off: 24:00}
      - {days: sun, on: 12:00, off: 20:00}
  testing: {type: edge-wiping-relay, trg: test, th: 1m}
  evening: {type: and, in: [hours, dark]}
  night: {type: and, in: [not hours, dark]}
  group_1: {type: or, in: [hours, testing]}
  group_2: {type: or, in: [evening, testing]}
  group_3: {type: or, in: [night, testing]}
  group_4: {type: or, in: [motion, testing]}
outputs:
  day_light: group_1
  evening_light: group_2
  night_light: group_3
  spots: group_4
rules:
  - never: {evening_light: 1, night_light: 1, testing: 0}
home:
  Lights: [day_light, evening_light, night_light, spots]
  Times: [hours]
