name: the zones take their turns in the morning, and one with no time is left out
program: garden.yaml
clock: 2027-06-07T05:00:00
cycle: 1s
never: [{lawn: 1, roses: 1}, {herbs: 1}, {lawn: 1, pump: 0}]
steps:
  - {at: 0s, set: {depth: 100, air: 14.0 °C, zones.t4: 0}, expect: {tank: 2500, pump: 0}, for: 30m}
  - {at: 30m, expect: {lawn: 1, pump: 1}, for: 15m}
  - {at: 45m, expect: {roses: 1}, for: 5m}
  - {at: 50m, expect: {vegetables: 1}, for: 10m}
  - {at: 1h, expect: {hedge: 1}, for: 8m}
  - {at: 1h8m, expect: {pots: 1}, for: 2m}
  - {at: 1h10m, expect: {pots: 0, pump: 0}, for: 1h}
---
name: rain and frost each cancel the morning's watering
program: garden.yaml
clock: 2027-04-05T05:00:00
cycle: 1s
never: [{pump: 1}]
steps:
  - {at: 0s, set: {depth: 100, air: 14.0 °C, rain: 1}}
  - {at: 2h, set: {rain: 0, air: -1.5 °C}}
  - {at: 1d1h, expect: {zones.step: 0}}
---
name: a low tank stops the pump and says so
program: garden.yaml
steps:
  - {at: 0s, set: {depth: 50}, expect: {low: 0}}
  - {at: 1s, set: {water_now.switch: 1}, expect: {lawn: 1, pump: 1}}
  - {at: 2s, set: {skip.switch: 1}, expect: {lawn: 0, roses: 1}}
  - {at: 3s, set: {depth: 19}, expect: {pump: 0, roses: 0, low: 1}}
  - {at: 4s, set: {depth: 60}, expect: {pump: 0, low: 0}, for: 5s}
---
name: water and energy are counted, and the day's limit stops the pump
program: garden.yaml
cycle: 1s
steps:
  - {at: 0s, set: {depth: 150, power: 800, water.total: 1234567, water.day: 1999}}
  - {at: 1s, set: {water_now.switch: 1}, expect: {pump: 1}}
  - {at: 2s, set: {water.pulses: 1, flow: 1}, expect: {water.total: 1234568, too_much: 1, pump: 0}}
  - {at: 30m, set: {power: 0}, expect: {energy.day: 0.400 kWh}}
  - {at: 1h, power-cut: 10m}
  - {at: 1d1s, expect: {water.total: 1234568, water.yesterday: 2000, too_much: 0, energy.total: 400}}
