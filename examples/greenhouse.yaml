format: 1
name: Greenhouse
description: Keeps a basin filled, waters one bed twice a day and another at every second dusk.
names:
  I1: {name: not_full, label: Basin has room, comment: "the upper float, NC"}
  I2: {name: low, label: Water is low, comment: the lower float}
  I3: {name: dark, label: It is dark}
  I4: {name: automatic, label: Watering switch}
  Q1: {name: basin, label: Basin valve}
  Q2: {name: daily_bed, label: Daily bed valve}
  Q3: {name: dry_bed, label: Dry bed valve}
blocks:
  enabled: {type: softkey, en: hi, mode: switch, retain: true, label: Automatic watering}
  is_on: {type: or, in: [automatic, enabled], comment: the switch on the wall or the one on Home}
  stop_filling: {type: nand, in: [not_full, is_on]}
  filling: {type: latch, s: low, r: stop_filling}
  times:
    type: weekly-timer
    label: Watering times
    cams:
      - {days: daily, on: 06:00, off: 06:03}
      - {days: daily, on: 20:00, off: 20:03}
  watering: {type: and, in: [times, is_on]}
  water_now: {type: softkey, en: hi, label: Water now}
  enough: {type: softkey, en: hi, label: Stop watering}
  extra: {type: edge-wiping-relay, trg: water_now, r: enough, th: 3m, label: Length of Water now}
  daily: {type: or, in: [watering, extra]}
  # Retained, so that a power cut in the night does not count as a dusk.
  its_turn: {type: pulse-relay, trg: dark, retain: true}
  dose: {type: edge-wiping-relay, trg: its_turn, r: not is_on, th: 2m, retain: true, label: Length at dusk}
outputs:
  basin: filling
  daily_bed: daily
  dry_bed: dose
expose:
  extra.th: {min: 1m, max: 30m}
  dose.th: {min: 1m, max: 15m}
rules:
  - {when: {not_full: 0}, then: {basin: 0}}
  - {when: {is_on: 0}, then: {dry_bed: 0}}
home:
  Daily bed: [water_now, enough, daily_bed, enabled, extra.th, times]
  Dry bed: [dry_bed, dark, dose.th]
  Basin: [basin, low]
