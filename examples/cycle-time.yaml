format: 1
name: Cycle time
description: Measures how fast the program is scanned, with nothing but blocks, and shows it on the display.
names:
  M1: {name: toggle, comment: changes in every scan}
  AM1: {name: scans_per_second, label: Scans per second}
blocks:
  rate:
    type: frequency-trigger
    fre: toggle
    gate: 2s
    on: 0
    off: 0
    comment: the flag rises in every second scan, so 2 s of rises are 1 s of scans
  period: {type: math, en: rate, formula: 10000 / rate.fa, decimals: 1, comment: in tenths of a millisecond}
  report: {type: message, en: rate, lines: ["{rate.fa} scans/s", "{period} ms each"]}
outputs:
  toggle: not toggle
  scans_per_second: rate.fa
rules:
  - {when: {rate: 1}, then: {scans_per_second: [99, 101]}}
