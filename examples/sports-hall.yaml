format: 1
name: Sports hall
description: A horn ends the evening, and the lights go off in three steps and stay off until the morning.
names:
  I1: {name: hall_button, label: Hall button}
  I2: {name: rooms_button, label: Changing rooms button}
  I3: {name: override, label: "Caretaker: all on"}
  I4: {name: holidays, label: Holidays}
  Q1: {name: hall_1, label: Hall group 1}
  Q2: {name: hall_2, label: Hall group 2}
  Q3: {name: rooms, label: Changing rooms}
  Q4: {name: horn, label: Horn}
blocks:
  until_2200: {type: weekly-timer, cams: [{days: daily, on: 06:00, off: 22:00}], label: First hall lights allowed}
  until_2215: {type: weekly-timer, cams: [{days: daily, on: 06:00, off: 22:15}], label: Second hall lights allowed}
  until_2225: {type: weekly-timer, cams: [{days: daily, on: 06:00, off: 22:25}], label: Changing rooms allowed}
  at_2145: {type: weekly-timer, pulse: true, cams: [{days: daily, on: 21:45}], label: Horn}
  button_works: {type: or, in: [until_2200, hall_2], comment: after 22:00 it only switches off}
  hall_press: {type: and, in: [hall_button, button_works]}
  hall_shut: {type: or, in: [not until_2215, holidays]}
  rooms_shut: {type: or, in: [not until_2225, holidays]}
  hall_on: {type: pulse-relay, trg: hall_press, r: hall_shut}
  rooms_on: {type: pulse-relay, trg: rooms_button, r: rooms_shut}
  group_1_on: {type: and, in: [hall_on, until_2200]}
  group_1: {type: or, in: [group_1_on, override]}
  group_2: {type: or, in: [hall_on, override]}
  group_3: {type: or, in: [rooms_on, override]}
  blast: {type: edge-wiping-relay, trg: at_2145, r: holidays, th: 5s}
outputs:
  hall_1: group_1
  hall_2: group_2
  rooms: group_3
  horn: blast
rules:
  - never: {hall_1: 1, hall_2: 0}
  - {never: {horn: 1}, for: 6s}
home:
  Lights: [hall_1, hall_2, rooms, holidays]
  Closing: [at_2145, until_2200, until_2215, until_2225]
