# The garden's wiring. Without a Pi: pilogic run examples/garden.yaml --board examples/garden/boards/garden.yaml --rehearse
format: 1
name: garden
extends: modbus-relay-8
chips:
  air: {type: sht3x, on-fault: hold}
  ads: {type: ads1115, poll: 200ms}
  # It shares the line with the relay board, so set it to 9600 baud and unit 2 first.
  meter: {type: modbus-rtu, port: /dev/ttyUSB0, baud: 9600, unit: 2, poll: 1s, timeout: 5s, on-fault: 0}
pins:
  I1: {gpio: 17, pull: up, active: low, fast: true} # the flow meter
  I2: {gpio: 27, pull: up, active: low, debounce: 50ms} # the rain sensor
  NAI1..NAI2: {chip: air, channel: [temperature, humidity]}
  # A probe for 2 m of water. If its loop breaks, the tank counts as empty.
  NAI3: {chip: ads, channel: 0, milliamps: [4, 20], reads: [0, 200], on-fault: 0}
  NAI4: {chip: meter, input: 12, as: float32, measures: W} # an Eastron SDM120
  Q8: none
interlocks:
  - [Q1, Q2, Q3, Q4, Q5, Q6]
