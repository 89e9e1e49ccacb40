# The rest of the emulated chips, for the package's service. It keeps the name, and so the stored program.
name: rig
extends: board.yaml
chips:
  piface: {type: mcp23s17, spi: 0, cs: 1, poll: 200ms, timeout: 4s}
  sequent: {type: pca9534, address: 0x3f, poll: 200ms, timeout: 4s}
  pcf: {type: pcf8574, address: 0x38, poll: 200ms, timeout: 4s}
  rtd: {type: max31865, spi: 1, cs: 0, poll: 1s, timeout: 4s}
  lux: {type: bh1750, timeout: 4s}
  air: {type: sht4x, timeout: 4s}
  # A console stands for a serial port with nothing on it.
  meter: {type: modbus-rtu, port: /dev/tty5, poll: 2s, on-fault: 0}
display: {type: hd44780, address: 0x27, columns: 20, rows: 4}
pins:
  I6: {chip: piface, pin: 8, pull: up, active: low}
  I7: {chip: sequent, pin: 7}
  I8: {chip: pcf, pin: 7, active: low}
  Q3: {chip: piface, pin: 1, active: high}
  Q4: {chip: sequent, pin: 2, active: high}
  Q5: {chip: pcf, pin: 0, active: low}
  AI4: {chip: rtd}
  NI1: {chip: meter, discrete: 0}
  NAI1: {chip: lux}
  NAI2..NAI3: {chip: air, channel: [temperature, humidity]}
  NAI4: {chip: ads, channel: 2, milliamps: [4, 20], reads: [0, 200]}
