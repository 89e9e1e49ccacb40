format: 1
name: House lighting
description: Motion lights three outside zones at night, and the inside light follows. An alarm lights everything.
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
functions:
  zone:
    inputs: [sensor, armed, forced]
    parameters: {time: 90s}
    blocks:
      seen: {type: and, in: [sensor, armed]}
      timer: {type: off-delay, trg: seen, t: {from: time}}
      either: {type: or, in: [timer, forced]}
    outputs: {light: either, by_motion: timer}
blocks:
  night: {type: weekly-timer, cams: [{days: daily, on: 17:00, off: 07:00}], label: Armed hours}
  watching: {type: and, in: [night, dark]}
  intruder: {type: or, in: [door_sensor, alarm]}
  everything: {type: off-delay, trg: intruder, t: 90s, label: Light after an alarm}
  first: {type: zone, sensor: sensor_1, armed: watching, forced: everything}
  second: {type: zone, sensor: sensor_2, armed: watching, forced: everything}
  third: {type: zone, sensor: sensor_3, armed: watching, forced: everything}
  any_zone: {type: or, in: [first.by_motion, second.by_motion, third.by_motion]}
  zones_ended: {type: nand-edge, in: [any_zone]}
  follow: {type: edge-wiping-relay, trg: zones_ended, th: 90s, comment: as if someone had come in}
  inside_lit: {type: or, in: [follow, everything]}
outputs:
  zone_1: first.light
  zone_2: second.light
  zone_3: third.light
  inside: inside_lit
expose: {everything.t: {min: 30s, max: 10m}}
rules:
  - {when: {alarm: 1}, then: {zone_1: 1, zone_2: 1, zone_3: 1, inside: 1}}
  - {when: {dark: 0, door_sensor: 0, alarm: 0}, then: {zone_1: 0}, within: 90s}
home:
  Lights: [zone_1, zone_2, zone_3, inside]
  Settings: [night, everything.t]
