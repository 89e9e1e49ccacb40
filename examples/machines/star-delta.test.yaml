name: runs up in star, goes to delta, and trips on a jam
program: star-delta.yaml
plant: star-delta
steps:
  - {at: 0s, set: {start: 1}, expect: {main: 1, star: 1, delta: 0}, for: 5s}
  - {at: 1s, set: {start: 0}}
  - {at: 5s, expect: {delta: 1}, within: 100ms}
  - {at: 20s, expect: {plant.speed: [990, 1000]}, set: {plant.jammed: 1}}
  - {after: 0s, expect: {main: 0, delta: 0}, within: 3s, for: 20s}
---
name: a welded star contactor keeps delta off
program: star-delta.yaml
plant: star-delta
steps:
  - {at: 0s, set: {start: 1, plant.welded: 1}, expect: {delta: 0}, for: 30s}
