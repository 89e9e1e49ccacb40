name: a waiting car gets green, even if the loop fails
program: crossing.yaml
plant: crossing
steps:
  - repeat: 5
    steps:
      - {wait: {car_waits: 1}, within: 20s}
      - {wait: {side_green: 1}, within: 20s}
      - {wait: {main_green: 1}, within: 15s}
  - {after: 0s, set: {plant.dead_loop: 1}, reset-totals: true}
  - {after: 5m, expect: {side_green.starts: 4}}
