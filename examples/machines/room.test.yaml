name: the room warms up and stays warm, and a broken sensor does not overheat it
program: room.yaml
plant: room
steps:
  - {wait: {sensor: [20.0 °C, 21.0 °C]}, within: 1m, expect: {sensor: [19.9 °C, 21.2 °C]}, for: 1h}
  - {after: 1h, set: {plant.open_window: 1}}
  - {after: 10m, expect: {heater: 1, sensor: [17.9 °C, 18.2 °C]}, set: {plant.open_window: 0}}
  - {after: 10m, set: {plant.broken_sensor: 1}, expect: {heater: 0}, for: 30m}
