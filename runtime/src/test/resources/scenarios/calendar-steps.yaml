name: a year of bells, through both ends of summer time
program: ../../../../../examples/school-bell.yaml
zone: Europe/Berlin
clock: 2027-01-01T00:00
steps:
  - {at: 08:00, repeat: daily, days: mon-fri, expect: {bell: 1}, for: 2s}
  - {at: 2027-04-20T09:45, expect: {bell: 1}}
  - {at: 2028-01-01, expect: {bell.starts: 1566, bell.on-time: 52m12s}}
---
name: repeats in turn, periods, and totals that begin anew
program: {outputs: {Q1: I1}}
steps:
  - {after: 1s, repeat: 3, set: {I1: 1}, steps: [{after: 500ms, set: {I1: 0}}]}
  - {at: 4.5s, expect: {Q1.starts: 3, Q1.on-time: 1.5s}, reset-totals: true}
  - {at: 10s, repeat: 1m, times: 4, set: {I1: 1}, steps: [{after: 2s, set: {I1: 0}}]}
  - {at: 71s, expect: {Q1: 1, Q1.starts: 2}}
  - {at: 1h, expect: {Q1.starts: 4, Q1.on-time: 8s}}
---
name: later steps count from the end of a wait, and a power cut is no time on
program: {blocks: {B1: {type: on-delay, trg: hi, t: 7s}}, outputs: {Q1: B1}}
steps:
  - {wait: {Q1: 1}, within: 7s, expect: {B1.ta: 7s}}
  - {after: 3s, expect: {Q1.on-time: 3s}, power-cut: 1h}
  - {after: 1h, expect: {Q1: 1}, within: 7s, for: 1m}
  - {after: 8s, expect: {Q1.on-time: 4s, Q1.starts: 2}}
---
name: a daily step follows the clock when it is set
program: {outputs: {Q1: I1}}
steps:
  - {at: 06:00, repeat: daily, set: {I1: 1}, steps: [{at: 06:01, set: {I1: 0}}]}
  - {at: 12:00, clock: 2027-06-01T05:00}
  - {at: 2027-06-01T06:00, expect: {Q1: 1, Q1.starts: 2}}
