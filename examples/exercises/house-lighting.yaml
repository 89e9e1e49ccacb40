format: 1
name: House lighting
task: |
  Between 17:00 and 07:00, if I1 says that it is dark, motion lights the outside: I2 lights Q1, I3 lights Q2 and I4
  lights Q3. A zone stays lit for 90 s after its motion has ended. When the last of them goes off, the inside light Q4
  comes on for 90 s, as if someone had come in.

  At any time of day, the door sensor I5 or the alarm I6 lights all four, until 90 s after it has ended.
names:
  I1: {name: dark, label: It is dark}
  I2: {name: sensor_1, label: Motion in zone 1}
  I3: {name: sensor_2, label: Motion in zone 2}
  I4: {name: sensor_3, label: Motion in zone 3}
  I5: {name: door_sensor, label: Motion at the door}
  I6: {name: alarm, label: Alarm}
  Q1: {name: zone_1, label: Zone 1}
  Q2: {name: zone_2, label: Zone 2}
  Q3: {name: zone_3, label: Zone 3}
  Q4: {name: inside, label: Inside light}
solution: ../house-lighting.yaml
plant:
  name: House
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 84" font-size="12" text-anchor="middle" fill="currentColor">
      <circle cx="50" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q1 #facc15"/>
      <text x="50" y="74">Q1 zone 1</text>
      <circle cx="150" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q2 #facc15"/>
      <text x="150" y="74">Q2 zone 2</text>
      <circle cx="250" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q3 #facc15"/>
      <text x="250" y="74">Q3 zone 3</text>
      <circle cx="350" cy="32" r="22" fill="#8884" stroke="#888" data-on="Q4 #facc15"/>
      <text x="350" y="74">Q4 inside</text>
    </svg>
scenarios:
  - name: each sensor lights its zone, and the inside light follows
    clock: 2027-01-04T23:00
    steps:
      - {at: 0s, set: {dark: 1}}
      - {after: 10s, set: {sensor_1: 1}, expect: {zone_1: 1, zone_2: 0, zone_3: 0, inside: 0}, for: 92s}
      - {after: 2s, set: {sensor_1: 0}}
      - {after: 90s, expect: {zone_1: 0, inside: 1}, for: 90s}
      - {after: 90s, expect: {inside: 0}, for: 10s}
      - {after: 10s, set: {sensor_2: 1}, expect: {zone_1: 0, zone_2: 1, zone_3: 0, inside: 0}, for: 92s}
      - {after: 2s, set: {sensor_2: 0}}
      - {after: 90s, expect: {zone_2: 0, inside: 1}, for: 90s}
      - {after: 90s, expect: {inside: 0}, for: 10s}
      - {after: 10s, set: {sensor_3: 1}, expect: {zone_1: 0, zone_2: 0, zone_3: 1, inside: 0}, for: 92s}
      - {after: 2s, set: {sensor_3: 0}}
      - {after: 90s, expect: {zone_3: 0, inside: 1}, for: 90s}
      - {after: 90s, expect: {inside: 0}, for: 10s}
  - name: the zones need both the night and the dark
    clock: 2027-01-04T16:59
    steps:
      - {at: 0s, set: {dark: 1, sensor_1: 1}, expect: {zone_1: 0}, for: 1m}
      - {at: 17:00, expect: {zone_1: 1}, steps: [{after: 2s, set: {sensor_1: 0}}]}
      - {at: 20:00, set: {dark: 0}}
      - {at: 20:01, set: {sensor_2: 1}, expect: {zone_2: 0}, for: 1m}
      - {at: 20:02, set: {sensor_2: 0}}
      - {at: 06:50, set: {dark: 1, sensor_3: 1}, expect: {zone_3: 1}, steps: [{after: 2s, set: {sensor_3: 0}}]}
      - {at: 07:00:10, set: {sensor_3: 1}, expect: {zone_3: 0}, for: 1m}
  - name: the door sensor and the alarm light everything by day
    clock: 2027-01-04T12:00
    steps:
      - {after: 10s, set: {alarm: 1}, expect: {zone_1: 1, zone_2: 1, zone_3: 1, inside: 1}, for: 92s}
      - {after: 2s, set: {alarm: 0}}
      - {after: 90s, expect: {zone_1: 0, zone_2: 0, zone_3: 0, inside: 0}, for: 10s}
      - {after: 10s, set: {door_sensor: 1}, expect: {zone_1: 1, zone_2: 1, zone_3: 1, inside: 1}, for: 92s}
      - {after: 2s, set: {door_sensor: 0}}
      - {after: 90s, expect: {zone_1: 0, zone_2: 0, zone_3: 0, inside: 0}, for: 10s}
