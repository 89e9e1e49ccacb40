name: an interlock and its dead time bind the program and forces alike
board: ../boards/shutter.yaml
program: {outputs: {Q1: I1, Q2: I2}}
never: [{Q1: 1, Q2: 1}]
steps:
  - {at: 1s, set: {I1: 1}, expect: {Q1: 1}}
  - {at: 2s, set: {I2: 1}, expect: {Q1: 1, Q2: 0}, for: 1h}
  - {after: 1h, set: {I1: 0}, expect: {Q1: 0, Q2: 0}, for: 500ms}
  - {after: 500ms, expect: {Q2: 1}}
  - {after: 1s, force: {Q1: 1}, expect: {Q1: 0}, for: 1s}
  - {after: 1s, set: {I2: 0}, expect: {Q1: 1}, within: 500ms}
  - {after: 1s, release: Q1, expect: {Q1: 0}}
---
name: STOP gives the safe values, and an input is debounced
board: ../boards/shutter.yaml
program: {outputs: {Q3: lo, Q4: I3}}
steps:
  - {at: 1s, set: {I3: 1}, expect: {Q3: 0, Q4: 0}, for: 50ms}
  - {after: 50ms, expect: {Q4: 1}}
  - {at: 2s, mode: STOP, expect: {Q3: 1, Q4: 0}, for: 1d}
---
name: each on-fault applies
board: ../boards/shutter.yaml
program: {outputs: {Q1: I6, Q3: I4, Q4: not I5}}
steps:
  - {at: 1s, fault: I6, expect: {Q1: 1, Q3: 0, Q4: 1}, for: 1s}
  - {at: 2s, fault: I4, expect: {Q1: 0, Q3: 1, Q4: 0, mode: RUN}, for: 1s}
  - {at: 3s, fault: [], expect: {Q3: 0, Q4: 1}, for: 1s}
  - {at: 4s, fault: I5, expect: {mode: STOP, Q3: 1, Q4: 0}, for: 2s}
  - {at: 5s, fault: []}
  - {at: 6s, mode: RUN, expect: {Q3: 0, Q4: 1}}
