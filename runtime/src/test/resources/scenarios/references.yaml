name: each unit of a referenced time
program:
  blocks:
    B1: {type: on-delay, trg: hi, t: {from: AI1, unit: ms}}
    B2: {type: on-delay, trg: hi, t: {from: AI1, unit: 10ms}}
    B3: {type: on-delay, trg: hi, t: {from: AI1, unit: s}}
    B4: {type: on-delay, trg: hi, t: {from: AI1, unit: m}}
    B5: {type: on-delay, trg: hi, t: {from: AI1, unit: h}}
steps:
  - {at: 0s, set: {AI1: 3}, expect: {B1.t: 3ms, B2.t: 30ms, B3.t: 3s, B4.t: 3m, B5.t: 3h}}
---
name: a time becomes a number, rounded to the nearest, or stays a time
program:
  blocks:
    B1: {type: on-delay, trg: hi, t: 1m}
    B2: {type: multiplexer, en: hi, v1: {from: B1, unit: s}}
    B3: {type: on-delay, trg: hi, t: {from: B1.remaining}}
    B4: {type: on-delay, trg: hi, t: {from: B1.t}}
steps:
  - {at: 1490ms, expect: {B2: 1, B3.t: 58510ms, B4.t: 1m}}
  - {at: 1500ms, expect: {B2: 2}}
  - {at: 2s, set: {B1.t: 4s}, expect: {B3: 1, B4.t: 4s}}
---
name: a value out of range moves to the nearest valid one
program:
  blocks:
    time: {type: on-delay, trg: hi, t: {from: AM1, unit: s}}
    long: {type: on-delay, trg: hi, t: {from: big, unit: h}}
    big: {type: counter, start: 999999, on: 1, off: 1}
    train: {type: edge-wiping-relay, th: 1s, n: {from: AM1}}
    mode: {type: max-min, mode: {from: AM1}}
    gain: {type: amplifier, ax: AI1, gain: {from: AM1}}
    smooth: {type: filter, samples: {from: AM1}}
    mux: {type: multiplexer, en: hi, v1: {from: big}}
steps:
  - {at: 0s, set: {AM1: -20, AI1: 1}, expect: {time: 1, time.t: 0, train.n: 1, mode.mode: 0, gain: -10, smooth.samples: 8}}
  - {at: 1s, set: {AM1: 50}, expect: {train.n: 9, mode.mode: 3, gain: 10, smooth.samples: 64, long.t: 99999h, mux: 32767}}
  - {at: 2s, set: {AM1: 47}, expect: {smooth.samples: 32}}
---
name: a running timer follows its parameter
program:
  blocks:
    B1: {type: on-delay, trg: hi, t: {from: AI1, unit: s}}
steps:
  - {at: 0s, set: {AI1: 2}}
  - {at: 1s, set: {AI1: 10}, expect: {B1: 0}, for: 4s}
  - {at: 5s, set: {AI1: 3}, expect: {B1: 1, B1.ta: 3s}}
  - {at: 6s, set: {AI1: 10}, expect: {B1: 1}, for: 5s}
---
name: a source is evaluated first, unless it depends on the reader
program:
  blocks:
    reader: {type: multiplexer, en: hi, v1: {from: source}}
    source: {type: amplifier, ax: AI1}
    self: {type: math, en: hi, formula: self + 1}
    first: {type: multiplexer, en: hi, v1: {from: second}}
    second: {type: amplifier, ax: first, offset: 1}
    ping: {type: math, en: hi, formula: pong + 1}
    pong: {type: math, en: hi, formula: ping + 10}
steps:
  - {at: 0s, set: {AI1: 5}, expect: {reader: 5, self: 1, first: 0, second: 1, ping: 1, pong: 10}}
  - {at: 10ms, expect: {self: 2, first: 1, second: 2, ping: 11, pong: 11}}
  - {at: 20ms, expect: {self: 3, first: 2, second: 3, ping: 12, pong: 21}}
---
name: a path through a flag is no dependence
program:
  blocks:
    reader: {type: multiplexer, en: hi, v1: {from: source}}
    source: {type: amplifier, ax: AM1, offset: 1}
  outputs: {AM1: reader}
steps:
  - {at: 0s, expect: {reader: 1}}
  - {at: 10ms, expect: {reader: 2}}
---
name: main values, and others by name
program:
  blocks:
    trigger: {type: analog-trigger, ax: AI1, gain: 2, on: 1, off: 1}
    comparator: {type: analog-comparator, ax: AI1, ay: AI2, on: 1, off: 1}
    count: {type: counter, start: 42, on: 1, off: 1}
    slope: {type: ramp, en: hi, l1: 900, l2: 0, max: 1000, rate: 10, start-stop: 20, offset: 100, gain: 2}
    M: {type: multiplexer, v1: {from: trigger}, v2: {from: comparator}, v3: {from: count}, v4: {from: slope}}
    N: {type: multiplexer, v1: {from: comparator.ay}, v2: {from: slope.aq}, v3: {from: count.start}}
  outputs: {AM1: slope}
steps:
  - {at: 0s, set: {AI1: 30, AI2: 50}, expect: {M.v1: 60, M.v2: -20, M.v3: 42, M.v4: 120, N.v1: 50, N.v2: 10, N.v3: 42, AM1: 10}}
---
name: each use of a function has its own state, flags and parameters
program:
  functions:
    blind:
      inputs: [up, down]
      parameters: {run: 30s}
      blocks:
        B1: {type: off-delay, trg: up, r: down, t: {from: run}}
        B2: {type: or, in: [up, M1]}
      outputs: {up: B1, ever: B2, M1: B2}
  blocks:
    U1: {type: blind, up: I1, run: 20s}
    U2: {type: blind, up: not I2, down: I3}
  outputs: {Q1: U1.up, Q2: not U2.up}
steps:
  - {at: 0s, set: {I1: 1, I2: 1}, expect: {Q1: 1, Q2: 1, U1.ever: 1, U2.ever: 0, M1: 0}}
  - {at: 1s, set: {I1: 0, I2: 0}, expect: {Q2: 0}}
  - {at: 2s, set: {I2: 1}, expect: {U1.B1.ta: 1s, U1.ever: 1}}
  - {at: 20990ms, expect: {Q1: 1}}
  - {at: 21s, set: {U2.run: 25s}, expect: {Q1: 0, U2.up: 1}}
  - {at: 27s, expect: {U2.up: 0}}
---
name: nested functions add no delay, and pass parameters and retention down
program:
  functions:
    inner:
      inputs: [a, x]
      parameters: {by: 1}
      blocks:
        B1: {type: latch, s: a}
        B2: {type: amplifier, ax: x, gain: {from: by}}
      outputs: {held: B1, scaled: B2}
    outer:
      inputs: [a, x]
      parameters: {factor: 0.5}
      blocks:
        U1: {type: inner, a: not a, x: x, by: {from: factor}}
      outputs: {held: U1.held, scaled: U1.scaled, through: not a}
  blocks:
    U1: {type: outer, a: not I1, x: AI1, retain: true}
    U2: {type: outer, a: not I1, x: U1.scaled, factor: 2.25}
  outputs: {Q1: U1.held, Q2: U2.held, Q3: U1.through, AM1: U2.scaled}
steps:
  - {at: 0s, set: {I1: 1, AI1: 200}, expect: {Q1: 1, Q2: 1, Q3: 1, AM1: 225, U2.U1.B2: 225}}
  - {at: 1s, set: {I1: 0}, power-cut: 1s}
  - {at: 2s, expect: {Q1: 1, Q2: 0, Q3: 0}}
---
name: a function's output may feed its own input if no loop of wires results
program:
  functions:
    pair:
      inputs: [a, b]
      blocks: {B1: {type: not, in: a}, B2: {type: not, in: b}}
      outputs: {x: B1, y: B2}
  blocks:
    U1: {type: pair, a: I1, b: U1.x}
steps:
  - {at: 0s, set: {I1: 1}, expect: {U1.y: 1}}
  - {at: 10ms, set: {I1: 0}, expect: {U1.y: 0}}
---
name: a name stands for its connector inside a function too, unless an input hides it
program:
  names: {I1: alarm, I2: go}
  functions:
    guarded: {inputs: [go], blocks: {B1: {type: and, in: [go, not alarm]}}, outputs: {run: B1}}
  blocks:
    U1: {type: guarded, go: I3}
steps:
  - {at: 0s, set: {I3: 1}, expect: {U1: 1}}
  - {at: 1s, set: {alarm: 1}, expect: {U1: 0}}
---
name: a referenced time stops at its max, also as the argument of a function
program:
  functions:
    late:
      inputs: [go]
      parameters: {wait: 1s}
      blocks: {B1: {type: on-delay, trg: go, t: {from: wait}}}
      outputs: {q: B1}
  blocks:
    B1: {type: on-delay, trg: I1, t: {from: AI1, unit: s, max: 5s}}
    B2: {type: on-delay, trg: I1, t: {from: AI1, unit: s}}
    U1: {type: late, go: I1, wait: {from: AI1, unit: s, max: 6s}}
  outputs: {Q1: U1.q}
steps:
  - {at: 0s, set: {AI1: 3}, expect: {B1.t: 3s, U1.B1.t: 3s}}
  - {at: 1s, set: {AI1: 900, I1: 1}, expect: {B1.t: 5s, B2.t: 15m, U1.B1.t: 6s}}
  - {at: 5990ms, expect: {B1: 0}}
  - {at: 6s, expect: {B1: 1, B2: 0, Q1: 0}}
  - {at: 7s, expect: {Q1: 1}}
