format: 1
name: Shop window
task: |
  The day lighting Q1 is on from 08:00 to 22:00 on weekdays, from 08:00 to midnight on Saturday, and from 12:00 to 20:00
  on Sunday. When I1 says that it is dark, Q2 is on too during those hours, and Q3 is on outside them.

  The spotlights Q4 are on while I2 senses motion. A press of the test button I3 lights all four for 1 minute, counted
  from the press.
names:
  I1: {name: dark, label: It is dark}
  I2: {name: motion, label: Motion}
  I3: {name: test, label: Lamp test}
  Q1: {name: day_light, label: Day lighting}
  Q2: {name: evening_light, label: Evening lighting}
  Q3: {name: night_light, label: Night lighting}
  Q4: {name: spots, label: Spotlights}
solution: ../shop-window.yaml
plant:
  name: Shop window
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 84" font-size="12" text-anchor="middle" fill="currentColor">
      <circle cx="50" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q1 #facc15"/>
      <text x="50" y="74">Q1 day</text>
      <circle cx="150" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q2 #facc15"/>
      <text x="150" y="74">Q2 evening</text>
      <circle cx="250" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q3 #facc15"/>
      <text x="250" y="74">Q3 night</text>
      <circle cx="350" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q4 #facc15"/>
      <text x="350" y="74">Q4 spots</text>
    </svg>
scenarios:
  - name: a dark week
    clock: 2027-01-04T07:00
    steps:
      - {at: 0s, set: {dark: 1}, expect: {day_light: 0, night_light: 1}, for: 1h}
      - {at: 08:00, repeat: daily, days: mon-fri, expect: {day_light: 1, evening_light: 1, night_light: 0}, for: 14h}
      - {at: 22:00, repeat: daily, days: mon-fri, expect: {day_light: 0, evening_light: 0, night_light: 1}, for: 10h}
      - {at: 2027-01-09T08:00, expect: {day_light: 1, evening_light: 1, night_light: 0}, for: 16h}
      - {at: 2027-01-10T00:00, expect: {day_light: 0, evening_light: 0, night_light: 1}, for: 12h}
      - {at: 2027-01-10T12:00, expect: {day_light: 1, evening_light: 1, night_light: 0}, for: 8h}
      - {at: 2027-01-10T20:00, expect: {day_light: 0, evening_light: 0, night_light: 1}, for: 4h}
  - name: daylight needs neither evening nor night lighting
    clock: 2027-01-04T07:50
    steps:
      - {at: 0s, expect: {evening_light: 0, night_light: 0}, for: 20m}
      - {at: 08:00, expect: {day_light: 1}}
  - name: motion and the lamp test
    clock: 2027-01-04T06:00
    steps:
      - {at: 1s, set: {motion: 1}, expect: {spots: 1, day_light: 0}, for: 2s}
      - {at: 3s, set: {motion: 0}, expect: {spots: 0}, for: 2s}
      - {at: 5s, set: {test: 1}, expect: {day_light: 1, evening_light: 1, night_light: 1, spots: 1}, for: 1m}
      - {at: 6s, set: {test: 0}}
      - {at: 65s, expect: {day_light: 0, evening_light: 0, night_light: 0, spots: 0}, for: 5s}
