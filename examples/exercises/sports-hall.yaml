format: 1
name: Sports hall
task: |
  Each press of I1 switches the hall's lights, Q1 and Q2, on or off. I2 does the same for the changing rooms, Q3.

  At 21:45 the horn Q4 sounds for 5 s. Q1 goes off at 22:00, Q2 at 22:15 and Q3 at 22:25, and no button lights them
  again that night.

  While the caretaker's switch I3 is on, all lights are on. While the holiday switch I4 is on, the buttons do nothing
  and the horn is silent.
names:
  I1: {name: hall_button, label: Hall button}
  I2: {name: rooms_button, label: Changing rooms button}
  I3: {name: override, label: "Caretaker: all on"}
  I4: {name: holidays, label: Holidays}
  Q1: {name: hall_1, label: Hall group 1}
  Q2: {name: hall_2, label: Hall group 2}
  Q3: {name: rooms, label: Changing rooms}
  Q4: {name: horn, label: Horn}
solution: ../sports-hall.yaml
plant:
  name: Hall
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 84" font-size="12" text-anchor="middle" fill="currentColor">
      <circle cx="50" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q1 #facc15"/>
      <text x="50" y="74">Q1 hall</text>
      <circle cx="150" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q2 #facc15"/>
      <text x="150" y="74">Q2 hall</text>
      <circle cx="250" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q3 #facc15"/>
      <text x="250" y="74">Q3 rooms</text>
      <circle cx="350" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q4 #facc15"/>
      <text x="350" y="74">Q4 horn</text>
    </svg>
scenarios:
  - name: the buttons switch on and off
    clock: 2027-01-04T18:00
    steps:
      - {at: 0s, expect: {hall_1: 0, hall_2: 0, rooms: 0}, for: 1s}
      - {at: 1s, set: {hall_button: 1}, expect: {hall_1: 1, hall_2: 1, rooms: 0}, for: 2s}
      - {at: 2s, set: {hall_button: 0}}
      - {at: 3s, set: {rooms_button: 1}, expect: {rooms: 1}, for: 4s}
      - {at: 4s, set: {rooms_button: 0}}
      - {at: 5s, set: {hall_button: 1}, expect: {hall_1: 0, hall_2: 0}, for: 4s}
      - {at: 7s, set: {rooms_button: 1}, expect: {rooms: 0}, for: 2s}
  - name: the evening ends in steps
    clock: 2027-01-04T21:00
    steps:
      - {at: 1s, set: {hall_button: 1, rooms_button: 1}, expect: {hall_1: 1, hall_2: 1, rooms: 1}, for: 59m59s}
      - {at: 2s, set: {hall_button: 0, rooms_button: 0}, expect: {horn: 0}, for: 44m58s}
      - {at: 21:45, expect: {horn: 1}, for: 5s}
      - {after: 5s, expect: {horn: 0}, for: 45m}
      - {at: 22:00, expect: {hall_1: 0, hall_2: 1, rooms: 1}, for: 15m}
      - {at: 22:15, expect: {hall_1: 0, hall_2: 0, rooms: 1}, for: 10m}
      - {at: 22:25, expect: {hall_1: 0, hall_2: 0, rooms: 0}, for: 6m}
      - {at: 22:30, set: {hall_button: 1, rooms_button: 1}}
      - {at: 22:31, set: {override: 1}, expect: {hall_1: 1, hall_2: 1, rooms: 1}, for: 1m}
  - name: holidays
    clock: 2027-01-04T21:44
    steps:
      - {at: 0s, set: {holidays: 1}, expect: {hall_1: 0, hall_2: 0, rooms: 0, horn: 0}, for: 2m}
      - {at: 1s, set: {hall_button: 1, rooms_button: 1}}
