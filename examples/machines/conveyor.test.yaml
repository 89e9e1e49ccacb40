name: short parts are packed and tall ones pushed off, and without air the belt waits
program: conveyor.yaml
plant: conveyor
steps:
  - {at: 0s, set: {run: 1}}
  - repeat: 5
    steps:
      - {wait: {pusher_out: 1}, within: 10s}
      - {wait: {belt: 1}, within: 1s}
  - {after: 0s, set: {plant.no_air: 1}, expect: {plant.packed.cnt: 5, plant.rejected.cnt: 5, push.starts: 5}}
  - {wait: {tall_here: 1}, within: 10s, expect: {belt: 0}, for: 1m}
