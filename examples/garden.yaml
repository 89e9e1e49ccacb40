format: 1
name: Garden
description: Waters six zones in turn from a tank, and counts the water and the pump's energy. Its board is in garden/boards.
names:
  I1: {name: flow, label: Flow meter, comment: 450 pulses a litre}
  I2: {name: rain, label: It is raining}
  NAI1: {name: air, label: Air, unit: °C, decimals: 1}
  NAI2: {name: humidity, label: Humidity, unit: "%"}
  NAI3: {name: depth, label: Water in the tank, unit: cm}
  NAI4: {name: power, label: Pump's power, unit: W}
  Q1: {name: lawn, label: Lawn}
  Q2: {name: roses, label: Roses}
  Q3: {name: vegetables, label: Vegetables}
  Q4: {name: herbs, label: Herbs}
  Q5: {name: hedge, label: Hedge}
  Q6: {name: pots, label: Pots}
  Q7: {name: pump, label: Pump}
blocks:
  # A cylinder on its side, so the litres do not follow the depth in a straight line.
  tank:
    type: curve
    label: Tank
    unit: L
    ax: depth
    points: [[0, 0], [20, 260], [50, 980], [100, 2500], [150, 4020], [180, 4740], [200, 5000]]
  enough: {type: analog-trigger, ax: tank, on: 400, off: 250}
  mild: {type: analog-trigger, ax: air, on: 4.0 °C, off: 3.0 °C}
  water: {type: totalizer, label: Water, unit: L, cnt: flow, pulses: 450, limit: 2000}
  energy: {type: totalizer, label: Energy, unit: kWh, decimals: 3, ax: power}

  times: {type: weekly-timer, label: Watering times, cams: [{days: daily, on: 05:30, off: 05:31}]}
  planned: {type: and, in: [times, mild, not rain]}
  water_now: {type: softkey, en: hi, label: Water now}
  skip: {type: softkey, en: hi, label: Next zone}
  cancel: {type: softkey, en: hi, label: Stop watering}
  start: {type: or, in: [planned, water_now]}
  # Ended, not paused: nobody expects the sprinklers once the tank has filled again.
  halt: {type: or, in: [cancel, not enough, water]}
  zones: {type: sequencer, label: Zone, trg: start, next: skip, r: halt, t1: 15m, t2: 5m, t3: 10m, t4: 3m, t5: 8m, t6: 2m}

  low: {type: message, en: not enough, notify: true, lines: [The tank is low, "{tank} L"]}
  too_much: {type: message, en: water, notify: true, priority: 1, lines: [Too much water today, "Is a pipe broken?"]}
outputs:
  lawn: zones.s1
  roses: zones.s2
  vegetables: zones.s3
  herbs: zones.s4
  hedge: zones.s5
  pots: zones.s6
  pump: zones
expose:
  zones.t1: {min: 0, max: 1h}
  zones.t2: {min: 0, max: 1h}
  zones.t3: {min: 0, max: 1h}
  zones.t4: {min: 0, max: 1h}
  zones.t5: {min: 0, max: 1h}
  zones.t6: {min: 0, max: 1h}
  water.limit: {min: 100, max: 5000}
rules:
  - {name: no watering from an empty tank, when: {tank: [0, 250]}, then: {pump: 0}}
  - {never: {lawn: 1}, for: 16m}
home:
  Watering: [water_now, skip, cancel, pump, times]
  Zones: [lawn, roses, vegetables, herbs, hedge, pots]
  Water:
    - tank
    - {signal: water.day, label: Used today}
    - {signal: water.total, label: Used in all}
    - {signal: water.limit, label: Most in a day}
  Weather: [air, humidity, rain]
  Pump: [power, {signal: energy.day, label: Energy today}, {signal: energy.total, label: Energy in all}]
  Time for each zone:
    - {signal: zones.t1, label: Lawn}
    - {signal: zones.t2, label: Roses}
    - {signal: zones.t3, label: Vegetables}
    - {signal: zones.t4, label: Herbs}
    - {signal: zones.t5, label: Hedge}
    - {signal: zones.t6, label: Pots}
