name: shutter
chips:
  exp: {type: mcp23017, i2c: 1, address: 0x20}
pins:
  I1: {gpio: 17, pull: up, active: low}
  I2: {gpio: 27, pull: up, active: low}
  I3: {gpio: 22, pull: up, active: low, debounce: 50ms}
  I4: {chip: exp, pin: 8}
  I5: {chip: exp, pin: 9, on-fault: stop}
  I6: {chip: exp, pin: 10, on-fault: 1}
  Q1: {gpio: 26, active: low}
  Q2: {gpio: 20, active: low}
  Q3: {gpio: 21, active: low, safe: 1}
  Q4: {gpio: 16, active: low}
interlocks:
  - {outputs: [Q1, Q2], dead-time: 500ms}
