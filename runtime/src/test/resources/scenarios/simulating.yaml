name: an integrator loses no fraction, and stops at its limits
program: {blocks: {B1: {type: integrator, up: I1, down: I2, r: I3, rise: 7, fall: 100, t: 1m, max: 500, start: 20}}}
steps:
  - {at: 0s, set: {I1: 1}, expect: {B1: 20}}
  - {at: 1h, expect: {B1: 440}}
  - {at: 2h, set: {I1: 0, I2: 1}, expect: {B1: 500}}
  - {after: 3m, expect: {B1: 200}}
  - {after: 1h, expect: {B1: 0}}
  - {after: 1s, set: {I3: 1}, expect: {B1: 20}, for: 1m}
---
name: a lag covers 63 % of the way in its time, and arrives
program: {blocks: {B1: {type: lag, ax: AI1, t: 10s}}}
steps:
  - {at: 0s, set: {AI1: 1000}, expect: {B1: 0}}
  - {at: 10s, expect: {B1: 632}}
  - {at: 20s, expect: {B1: 865}}
  - {at: 2m, set: {AI1: 0}, expect: {B1: 1000}}
  - {after: 10s, expect: {B1: 368}}
---
name: a plant of one's own, whose harm may be allowed
program: {outputs: {Q1: hi}}
plant:
  blocks: {hot: {type: on-delay, trg: Q1, t: 5s}}
  outputs: {I1: hot}
  harm: [hot]
allow-harm: hot
steps:
  - {at: 0s, expect: {I1: 0}, for: 5010ms}
  - {at: 5010ms, expect: {I1: 1, plant.hot: 1}}
