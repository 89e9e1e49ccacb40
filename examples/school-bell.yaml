format: 1
name: School bell
description: Rings for 2 s at the beginning and end of lessons, from Monday to Friday.
names:
  Q1: {name: bell, label: Bell}
blocks:
  timetable:
    type: weekly-timer
    label: Timetable
    pulse: true
    cams:
      - {days: mon-fri, on: 08:00}
      - {days: mon-fri, on: 09:45}
      - {days: mon-fri, on: 10:00}
      - {days: mon-fri, on: 12:45}
      - {days: mon-fri, on: 13:30}
      - {days: mon-thu, on: 16:30}
      - {days: fri, on: 15:30}
  ring: {type: edge-wiping-relay, trg: timetable, r: not clock.trusted, th: 2s, label: Length of a ring, comment: silent while the clock is in doubt}
outputs:
  bell: ring
expose: {ring.th: {min: 1s, max: 10s}}
rules:
  - {never: {bell: 1}, for: 3s}
  - possible: {bell: 1}
home:
  Bell: [bell, ring.th, timetable]
