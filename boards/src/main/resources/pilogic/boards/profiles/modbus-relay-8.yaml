# Coils from the frames that users' programs send to Waveshare's Modbus RTU Relay and its look-alikes.
name: modbus-relay-8
description: An 8-relay board on RS-485, such as Waveshare's Modbus RTU Relay
unverified: its coils are those of users' programs, not of the maker's manual
chips:
  relays: {type: modbus-rtu, port: /dev/ttyUSB0, baud: 9600, parity: none, unit: 1}
pins:
  Q1..Q8: {chip: relays, coil: 0..7}
