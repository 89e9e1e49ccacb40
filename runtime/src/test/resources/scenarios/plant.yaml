name: a totalizer counts past a million, keeps fractions, and outlives a power cut
program:
  blocks:
    flow: {type: totalizer, cnt: I1, r: I2, pulses: 3, gain: 2}
steps:
  - {at: 0s, set: {flow.total: 4999999999}}
  - {at: 1s, set: {I1: 1}, expect: {flow.total: 4999999999}}
  - {at: 2s, set: {I1: 0}}
  - {at: 3s, set: {I1: 1}, expect: {flow.total: 5000000000, flow.day: 1}}
  - {at: 4s, set: {I1: 0}}
  - {at: 5s, power-cut: 1m}
  - {at: 2m, set: {I1: 1}, expect: {flow.total: 5000000001, flow.day: 2}}
  - {at: 3m, set: {I2: 1}, expect: {flow.total: 0, flow.day: 0}}
---
name: a totalizer adds a rate up by the day
clock: 2027-01-04T22:00:00
cycle: 1s
program:
  blocks:
    energy: {type: totalizer, ax: NAI1, limit: 2500}
steps:
  - {at: 0s, set: {NAI1: 1000}}
  - {at: 90m, expect: {energy.total: 1500, energy.day: 1500, energy: 0}}
  - {at: 2h, expect: {energy.total: 2000, energy.day: 0, energy.yesterday: 2000}}
  - {at: 4h30m, set: {NAI1: -7}, expect: {energy.day: 2500, energy: 1}}
  - {at: 5h30m, set: {NAI1: 0}, expect: {energy.total: 4493, energy: 0}}
  - {at: 6h, clock: 2027-01-04T23:00:00, expect: {energy.day: 2493}}
  - {at: 8h, expect: {energy.day: 2493, energy.yesterday: 2000}}
  - {at: 9h, power-cut: 2d}
  - {at: 2d10h, expect: {energy.total: 4493, energy.day: 0, energy.yesterday: 0}}
---
name: a sequencer follows times and conditions, and skips without a glitch
program:
  blocks:
    B1: {type: sequencer, trg: I1, t1: 2s, t2: 0, t3: 1m, c3: I2, c4: I3, t6: 1s, c6: I2, t8: 1s}
never: [{B1.s2: 1}, {B1.s5: 1}, {B1.s6: 1}, {B1.s1: 1, B1.s3: 1}]
steps:
  - {at: 0s, expect: {B1: 0, B1.step: 0}}
  - {at: 1s, set: {I1: 1}, expect: {B1: 1, B1.s1: 1}, for: 2s}
  - {at: 3s, expect: {B1.s3: 1, B1.remaining: 1m}}
  - {at: 4s, set: {I1: 0}}
  - {at: 5s, set: {I1: 1}, expect: {B1.step: 3}}
  - {at: 6s, set: {I2: 1}, expect: {B1.s4: 1}, for: 4m}
  - {at: 5m, set: {I3: 1}, expect: {B1.s8: 1}, for: 1s}
  - {after: 1s, expect: {B1: 0, B1.done: 1, B1.step: 0}}
  - {after: 10ms, expect: {B1: 0, B1.done: 0}, for: 5s}
---
name: a sequencer pauses, steps on, repeats and resets
program:
  blocks:
    B1: {type: sequencer, trg: I1, pause: I2, next: I3, r: I4, t1: 2s, t2: 3s, repeat: true}
    empty: {type: sequencer, trg: I1, t1: 0, repeat: true}
never: [{empty: 1}]
steps:
  - {at: 0s, set: {I1: 1}}
  - {at: 1s, set: {I2: 1}, expect: {B1: 1, B1.s1: 0, B1.step: 1}, for: 9s}
  - {at: 10s, set: {I2: 0}, expect: {B1.s1: 1}, for: 1s}
  - {at: 11s, expect: {B1.s2: 1}}
  - {at: 12s, set: {I3: 1}, expect: {B1.s1: 1, B1.done: 1}}
  - {at: 13s, set: {B1.t1: 500ms}, expect: {B1.s2: 1}, for: 2s}
  - {at: 15s, set: {I4: 1}, expect: {B1: 0, B1.s2: 0, B1.done: 0}}
  - {at: 16s, set: {I4: 0}, expect: {B1: 0}, for: 1s}
---
name: a curve interpolates, and stays at its ends
program:
  blocks:
    tank: {type: curve, ax: NAI1, points: [[0, 0], [100, 50], [1000, 2000]]}
    ntc: {type: curve, ax: NAI1, points: [[900, -200], [500, 250], [100, 900]]}
steps:
  - {at: 0s, set: {NAI1: -5}, expect: {tank: 0, ntc: 900}}
  - {at: 1s, set: {NAI1: 1}, expect: {tank: 1}}
  - {at: 2s, set: {NAI1: 550}, expect: {tank: 1025, ntc: 194}}
  - {at: 3s, set: {NAI1: 32767}, expect: {tank: 2000, ntc: -200}}
  - {at: 4s, set: {ntc.y1: -300}, expect: {ntc: -300}}
