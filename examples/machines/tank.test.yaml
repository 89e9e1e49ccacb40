name: the level stays between the floats
program: tank.yaml
plant: tank
never: [{plant.level: [0, 240]}, {plant.level: [810, 1000]}]
steps:
  - {wait: {pump: 1}, within: 10s}
  - {after: 5m, expect: {pump.starts: 14, pump.on-time: [105s, 115s]}}
---
name: a leak and a stuck float do no harm
program: tank.yaml
plant: tank
steps:
  - {at: 0s, set: {plant.stuck_float: 1}}
  - {at: 1m, set: {plant.leak: 1}}
  - {at: 3m, expect: {level: [24.0 %, 91.0 %]}}
