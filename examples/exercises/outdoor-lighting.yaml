format: 1
name: Outdoor lighting
task: |
  While the switch I3 is on automatic and I1 says that it is dark, the main light Q1 is on from 06:00 to midnight.

  Under the same two conditions, motion at I2 lights Q2, but only from 06:00 to 08:00 and from 17:00 to midnight. Q2
  stays on for 90 s after the motion has ended.

  The switch I4 turns both lights on at any time.
names:
  I1: {name: dark, label: It is dark}
  I2: {name: motion, label: Motion}
  I3: {name: automatic, label: Automatic}
  I4: {name: manual, label: Both on}
  Q1: {name: main_light, label: Main light}
  Q2: {name: second_light, label: Second light}
solution: ../outdoor-lighting.yaml
plant:
  name: Yard
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 84" font-size="12" text-anchor="middle" fill="currentColor">
      <circle cx="100" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q1 #facc15"/>
      <text x="100" y="74">Q1 main light</text>
      <circle cx="300" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q2 #facc15"/>
      <text x="300" y="74">Q2 second light</text>
    </svg>
scenarios:
  - name: a dark day in automatic
    clock: 2027-01-04T00:10
    steps:
      - {at: 0s, set: {automatic: 1, dark: 1, motion: 1}, expect: {main_light: 0, second_light: 0}, for: 5h50m}
      - {at: 06:00, expect: {main_light: 1}, for: 18h}
      - {at: 06:00, expect: {second_light: 1}, for: 1h1m30s}
      - {at: 07:00, set: {motion: 0}}
      - {after: 90s, expect: {second_light: 0}, for: 9h58m30s}
      - {at: 08:00:10, set: {motion: 1}}
      - {at: 17:00, expect: {second_light: 1}, for: 7h}
      - {at: 00:00, expect: {main_light: 0}, for: 5m}
      - {after: 90s, expect: {second_light: 0}, for: 5m}
  - name: daylight and the switches
    clock: 2027-01-04T18:00
    steps:
      - {at: 0s, set: {automatic: 1, motion: 1}, expect: {main_light: 0, second_light: 0}, for: 6s}
      - {at: 2s, set: {automatic: 0}}
      - {at: 3s, set: {dark: 1}}
      - {at: 6s, set: {manual: 1, dark: 0}, expect: {main_light: 1, second_light: 1}, for: 2s}
      - {at: 8s, set: {manual: 0}, expect: {main_light: 0, second_light: 0}, for: 2s}
