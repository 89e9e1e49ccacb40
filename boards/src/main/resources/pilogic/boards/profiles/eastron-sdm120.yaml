# Registers from public clients of the meter, such as the Python package sdm_modbus.
name: eastron-sdm120
description: Eastron SDM120 energy meter, on RS-485
unverified: its registers are those of public programs, not of the maker's manual
chips:
  # The meter comes with 2400 baud. A meter that fails is no reason to switch the plant off.
  meter: {type: modbus-rtu, port: /dev/ttyUSB0, baud: 2400, parity: none, unit: 1, poll: 1s, timeout: 5s, on-fault: hold}
pins:
  NAI1: {chip: meter, input: 0, as: float32, measures: V}
  NAI2: {chip: meter, input: 6, as: float32, measures: A}
  NAI3: {chip: meter, input: 12, as: float32, measures: W} # active power
  NAI4: {chip: meter, input: 30, as: float32} # power factor
  NAI5: {chip: meter, input: 70, as: float32, measures: Hz}
  NAI6: {chip: meter, input: 72, as: float32, measures: kWh} # imported
  NAI7: {chip: meter, input: 74, as: float32, measures: kWh} # exported
