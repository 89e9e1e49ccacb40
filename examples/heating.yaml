format: 1
name: Heating
description: The spread between supply and return switches the burner, and a PI loop holds the room temperature.
names:
  # The probes give 0..10 V for -30..70 °C, which is gain 0.1 and offset -30.
  AI1: {name: supply, label: Supply probe}
  AI2: {name: return, label: Return probe}
  AI3: {name: room, label: Room probe}
  I1: {name: automatic, label: Room control switch}
  Q1: {name: burner, label: Burner}
  AQ1: {name: valve, label: Mixing valve, unit: "%", decimals: 1}
blocks:
  spread:
    type: analog-comparator
    ax: supply
    ay: return
    gain: 0.1
    offset: -30
    unit: °C
    on: 15 °C
    off: 5 °C
  fire: {type: and, in: [spread, not supply.fault, not return.fault], comment: no flame on a failed probe}
  enabled: {type: softkey, en: hi, mode: switch, retain: true, label: Heating}
  is_on: {type: or, in: [automatic, enabled], comment: the switch on the wall or the one on Home}
  loop:
    type: pi-controller
    label: Wanted temperature
    auto: is_on
    r: room.fault
    pv: room
    offset: -300
    min: -300
    max: 700
    sp: 21.0 °C
    kc: 5
    ti: 2m
    decimals: 1
    unit: °C
  status:
    type: message
    en: hi
    lines:
      - "Supply {spread.ax:4} C"
      - "Return {spread.ay:4} C"
      - "Room  {loop.pv:5} C"
      - "Burner {burner ? on | off}"
outputs:
  burner: fire
  valve: loop
on-stop: {valve: 0}
expose: {loop.sp: {min: 5.0 °C, max: 28.0 °C}}
rules:
  - {when: {supply.fault: 1}, then: {burner: 0}}
  - {when: {room.fault: 1}, then: {valve: 0}}
home:
  Room: [{signal: room, label: Temperature}, enabled, loop.sp]
  Boiler: [{signal: supply, label: Supply}, {signal: return, label: Return}, burner, valve]
