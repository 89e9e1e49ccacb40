name: a counter stops at both ends
program:
  blocks:
    low: {type: counter, cnt: I1, dir: not I2, start: 1, on: 0, off: 0}
    high: {type: counter, cnt: I1, dir: I2, start: 999998, on: 999999, off: 999999}
steps:
  - {at: 0s, expect: {low.cnt: 1, low: 1, high.cnt: 999998, high: 0}}
  - {at: 1s, set: {I1: 1}, expect: {low.cnt: 0, high.cnt: 999999, high: 1}}
  - {at: 2s, set: {I1: 0}}
  - {at: 3s, set: {I1: 1}, expect: {low.cnt: 0, low: 1, high.cnt: 999999}}
  - {at: 4s, set: {I1: 0}}
  - {at: 5s, set: {I1: 1, I2: 1}, expect: {low.cnt: 1, high.cnt: 999998, high: 0}}
---
name: a reset loads start, holds Q off and loses rises
program:
  blocks:
    B1: {type: counter, cnt: I1, r: I2, start: 5, on: 3, off: 2}
steps:
  - {at: 0s, set: {I1: 1}, expect: {B1.cnt: 6, B1: 1}}
  - {at: 1s, set: {I1: 0, I2: 1}, expect: {B1.cnt: 5, B1: 0}, for: 2s}
  - {at: 2s, set: {I1: 1}}
  - {at: 3s, set: {I2: 0}, expect: {B1.cnt: 5, B1: 1}}
  - {at: 4s, set: {B1.start: 2}, expect: {B1.cnt: 5}}
  - {at: 5s, set: {I2: 1}}
  - {at: 6s, set: {I2: 0}, expect: {B1.cnt: 2, B1: 0}}
---
name: a count that is set, and one that a power cut returns to start
program:
  blocks:
    B1: {type: counter, start: 4, on: 10, off: 5}
    B2: {type: counter, start: 4, on: 5, off: 10, retain: true}
steps:
  - {at: 0s, set: {B1.cnt: 10, B2.cnt: 10}, expect: {B1: 1, B2: 0}}
  - {at: 1s, set: {B1.cnt: 5, B2.cnt: 5}, expect: {B1: 1, B2: 1}, power-cut: 1s}
  - {at: 2s, expect: {B1.cnt: 4, B1: 0, B2.cnt: 5, B2: 1}}
---
name: a counter resets itself through a flag
program:
  blocks:
    B1: {type: counter, cnt: M1, r: M2, on: 3, off: 3}
  outputs: {M1: not M1, M2: B1}
steps:
  - {at: 50ms, expect: {B1.cnt: 3, B1: 1}}
  - {at: 60ms, expect: {B1.cnt: 0, B1: 0}}
  - {at: 70ms, expect: {B1.cnt: 1}}
---
name: only a pin wired straight to a fast input gets its counted edges
program:
  blocks:
    straight: {type: counter, cnt: I3, on: 1, off: 1}
    gate: {type: or, in: I3}
    behind: {type: counter, cnt: gate, on: 1, off: 1}
    speed: {type: frequency-trigger, fre: I3, on: 1, off: 1, gate: 1s}
steps:
  - {at: 0s, set: {I3: 1, I3.edges: 50}, expect: {straight.cnt: 50, behind.cnt: 1}}
  - {at: 1s, set: {I3.edges: 0}, expect: {straight.cnt: 5000, behind.cnt: 1, speed.fa: 5000}}
---
name: hours counter counts the intervals that began with en
cycle: 1h
program:
  blocks:
    B1: {type: hours-counter, en: I1, r: I2, ral: I3, mi: 3h}
    B2: {type: hours-counter, en: I1, mi: 3h, q-needs-en: true}
steps:
  - {at: 1h, set: {I1: 1}, expect: {B1.ot: 0, B1.mn: 3h}}
  - {at: 3h, set: {I1: 0}, expect: {B1.ot: 2h, B1.mn: 1h}, for: 3h}
  - {at: 5h, set: {I1: 1}}
  - {at: 6h, expect: {B1: 1, B2: 1, B1.mn: 0}}
  - {at: 7h, set: {I1: 0}, expect: {B1: 1, B2: 0, B1.ot: 4h, B1.mn: 0}}
  - {at: 8h, set: {I1: 1, I2: 1}, expect: {B1: 0, B2: 1, B1.mn: 3h}}
  - {at: 10h, set: {I2: 0}, expect: {B1.ot: 6h, B1.mn: 1h}}
  - {at: 11h, set: {I3: 1}, expect: {B1.ot: 0, B1.mn: 3h}}
  - {at: 14h, expect: {B1: 0, B1.ot: 3h, B1.mn: 0}}
---
name: hours counter always retains, reloads on a new interval and stops at its limit
cycle: 1h
program:
  blocks:
    B1: {type: hours-counter, en: hi, mi: 10h, ot: 20h}
    B2: {type: hours-counter, en: hi, mi: 10h, ot: 99998h}
steps:
  - {at: 0s, expect: {B1.mn: 10h, B1: 0, B2.mn: 2h}}
  - {at: 3h, expect: {B2.ot: 99999h, B2: 1}, power-cut: 10h}
  - {at: 13h, expect: {B1.ot: 23h, B1.mn: 7h, B2: 1}}
  - {at: 14h, set: {B1.mi: 50h}, expect: {B1.ot: 24h, B1.mn: 50h}}
---
name: a rise at the end of a gate counts for the next
program:
  blocks:
    B1: {type: frequency-trigger, fre: I1, on: 1, off: 0, gate: 1s}
    window: {type: frequency-trigger, fre: I1, on: 0, off: 2, gate: 1s}
steps:
  - {at: 0s, set: {I1: 1}, expect: {B1: 0, B1.fa: 0, window: 0}, for: 1s}
  - {at: 500ms, set: {I1: 0}}
  - {at: 1s, set: {I1: 1}, expect: {B1.fa: 1, B1: 0, window: 1}}
  - {at: 1100ms, set: {I1: 0}}
  - {at: 1990ms, set: {I1: 1}}
  - {at: 2s, set: {I1: 0}, expect: {B1.fa: 2, B1: 1, window: 0}}
  - {at: 2500ms, set: {I1: 1}}
  - {at: 3s, expect: {B1.fa: 1, B1: 1}, for: 1s}
  - {at: 4s, expect: {B1.fa: 0, B1: 0, window: 1}}
