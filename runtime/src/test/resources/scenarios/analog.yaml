name: scaling is exact, and rounds the product with halves away from zero before it adds the offset
program:
  blocks:
    half: {type: amplifier, ax: AM1, gain: 0.5}
    shifted: {type: amplifier, ax: AM1, gain: 0.5, offset: -1}
    odd: {type: amplifier, ax: AM1, gain: 1.15}
    inverse: {type: amplifier, ax: AM1, gain: -10, offset: -10000}
steps:
  - {at: 0s, set: {AM1: 1}, expect: {half: 1, shifted: 0, half.ax: 1}}
  - {at: 1s, set: {AM1: -1}, expect: {half: -1, shifted: -2}}
  - {at: 2s, set: {AM1: 10}, expect: {odd: 12}}
  - {at: 3s, set: {AM1: 32767}, expect: {odd: 32767, inverse: -32768}}
  - {at: 4s, set: {AM1: -32768}, expect: {odd: -32768, inverse: 32767}}
---
name: the threshold rule with equal thresholds, as a window, and after rounding
program:
  blocks:
    equal: {type: analog-trigger, ax: AI1, on: 500, off: 500}
    window: {type: analog-trigger, ax: AI1, on: 500, off: 502}
    rounded: {type: analog-trigger, ax: AI1, gain: 0.1, on: 50, off: 50}
    hysteresis: {type: analog-differential, ax: AI1, on: 502, delta: -2}
    flat: {type: analog-differential, ax: AI1, on: 500, delta: 0}
steps:
  - {at: 0s, set: {AI1: 499}, expect: {equal: 0, window: 0}}
  - {at: 1s, set: {AI1: 500}, expect: {equal: 0, window: 1, flat: 0}}
  - {at: 2s, set: {AI1: 501}, expect: {equal: 1, window: 1, flat: 1, hysteresis: 0}}
  - {at: 3s, set: {AI1: 502}, expect: {window: 0, hysteresis: 0}}
  - {at: 4s, set: {AI1: 504}, expect: {rounded: 0, hysteresis: 1}}
  - {at: 5s, set: {AI1: 505}, expect: {rounded: 1}}
  - {at: 6s, set: {AI1: 501}, expect: {hysteresis: 1}}
  - {at: 7s, set: {AI1: 500}, expect: {equal: 0, hysteresis: 0}}
---
name: a comparator rounds each side, and saturates neither
program:
  blocks:
    fine: {type: analog-comparator, ax: AM1, ay: AM2, gain: 0.1, on: 0, off: 0}
    wide: {type: analog-comparator, ax: AM1, ay: AM2, gain: 10, on: 5000, off: 5000}
    window: {type: analog-comparator, ax: AM1, ay: AM2, on: -5, off: 5}
steps:
  - {at: 0s, set: {AM1: 15, AM2: 14}, expect: {fine.delta: 1, fine: 1, window: 1}}
  - {at: 1s, set: {AM1: 14, AM2: 5}, expect: {fine.delta: 0, fine: 0, window: 0}}
  - {at: 2s, set: {AM1: 30000, AM2: 29000}, expect: {wide.ax: 300000, wide.delta: 10000, wide: 1}}
---
name: a watchdog stores at each rise, with separate margins
program:
  blocks:
    B1: {type: analog-watchdog, en: I1, ax: AI1, gain: 2, above: 10, below: 20}
steps:
  - {at: 0s, set: {I1: 1, AI1: 100}, expect: {B1.aen: 200, B1: 0}}
  - {at: 1s, set: {AI1: 105}, expect: {B1: 0}}
  - {at: 2s, set: {AI1: 106}, expect: {B1: 1}}
  - {at: 3s, set: {AI1: 90}, expect: {B1: 0}}
  - {at: 4s, set: {AI1: 89}, expect: {B1: 1}}
  - {at: 5s, set: {I1: 0}, expect: {B1: 0, B1.aen: 200}}
  - {at: 6s, set: {I1: 1}, expect: {B1: 0, B1.aen: 178}}
---
name: a multiplexer's defaults and extremes
program:
  blocks:
    B1: {type: multiplexer, en: not I3, s1: I1, s2: I2, v2: -32768, v3: 32767}
steps:
  - {at: 0s, expect: {B1: 0}}
  - {at: 1s, set: {I2: 1}, expect: {B1: -32768}}
  - {at: 2s, set: {I1: 1, I2: 0}, expect: {B1: 32767}}
  - {at: 3s, set: {I3: 1}, expect: {B1: 0}}
---
name: PWM reads its value in every scan, and is limited at both ends
program:
  blocks:
    B1: {type: pwm, en: I1, ax: AI1, min: 200, max: 600, t: 1s}
steps:
  - {at: 0s, set: {I1: 1, AI1: 200}, expect: {B1: 0}, for: 2s}
  - {at: 2s, set: {AI1: 600}, expect: {B1: 1}, for: 2250ms}
  - {at: 3s, set: {AI1: 1000}}
  - {at: 4s, set: {AI1: 300}}
  - {at: 4250ms, expect: {B1: 0}}
  - {at: 4500ms, set: {AI1: 500}, expect: {B1: 1}, for: 250ms}
  - {at: 4750ms, set: {I1: 0}, expect: {B1: 0}}
  - {at: 4900ms, set: {I1: 1}, expect: {B1: 1}, for: 750ms}
  - {at: 5650ms, expect: {B1: 0}, for: 250ms}
  - {at: 5900ms, expect: {B1: 1}}
---
name: PWM does not round its share, and turns over with min above max
program:
  blocks:
    B1: {type: pwm, en: hi, ax: AI1, t: 100ms}
    B2: {type: pwm, en: hi, ax: AI1, min: 1000, max: 0, t: 100ms}
steps:
  - {at: 0s, set: {AI1: 101}, expect: {B1: 1, B2: 1}, for: 20ms}
  - {at: 20ms, expect: {B1: 0, B2: 1}, for: 70ms}
  - {at: 90ms, expect: {B2: 0}}
---
name: maths is exact until one final rounding
program:
  blocks:
    order: {type: math, en: hi, formula: 2 + 3 * 4 - 10 / 5 - 1}
    thirds: {type: math, en: hi, formula: 1 / 3 * 3 + 100 / 8 / 5}
    negative: {type: math, en: hi, formula: -5 / 2}
    divisor: {type: math, en: hi, formula: 7 / (0 - 2)}
    wide: {type: math, en: hi, formula: v1 * v1 * v1 * v1 * v1 * v1 / (v1 * v1 * v1 * v1 * v1), v1: 32767}
    count: {type: counter, start: 900000, on: 1, off: 1}
    operand: {type: math, en: hi, formula: count / 100}
    timer: {type: on-delay, trg: hi, t: 1m}
    time: {type: math, en: hi, formula: timer.ta in s * 100}
steps:
  - {at: 0s, expect: {order: 11, thirds: 4, negative: -3, divisor: -4, wide: 32767, wide.overflow: 0, operand: 9000}}
  - {at: 1230ms, expect: {time: 123}}
---
name: maths while disabled, and with a changed constant
program:
  blocks:
    B1: {type: math, en: I1, formula: AI1 + v1, v1: 5}
    B2: {type: math, en: I1, formula: AI1 + v4, v4: {from: B1}, hold: true}
steps:
  - {at: 0s, set: {I1: 1, AI1: 10}, expect: {B1: 15, B2: 25}}
  - {at: 1s, set: {B1.v1: -5}, expect: {B1: 5, B2: 15}}
  - {at: 2s, set: {I1: 0, AI1: 20}, expect: {B1: 0, B2: 15}}
---
name: errors of maths, latched and not
program:
  blocks:
    zero: {type: math-error, en: hi, r: I1, block: B1, detect: zero}
    over: {type: math-error, en: hi, r: I1, block: B1, detect: overflow}
    now: {type: math-error, en: hi, block: B1, detect: any, auto-reset: true}
    asleep: {type: math-error, block: B1, detect: any}
    blind: {type: math-error, en: hi, detect: any}
    B1: {type: math, en: hi, formula: -40000 / AI1}
never: [{asleep: 1}, {blind: 1}]
steps:
  - {at: 0s, set: {AI1: 2}, expect: {B1: -20000, zero: 0, over: 0, now: 0}}
  - {at: 1s, set: {AI1: 1}, expect: {B1: -32768, zero: 0, over: 1, now: 1}}
  - {at: 2s, set: {AI1: 2}, expect: {over: 1, now: 0}}
  - {at: 3s, set: {AI1: 0, I1: 1}, expect: {B1: 32767, zero: 0, over: 0, now: 1}}
  - {at: 4s, set: {I1: 0}, expect: {zero: 1, over: 0}}
---
name: a filter takes the mean of what it has, then slides
program:
  blocks:
    B1: {type: filter, ax: AM1, samples: 8}
    B2: {type: filter, ax: AM1, samples: 256}
steps:
  - {at: 0s, set: {AM1: -100}, expect: {B1: -100}}
  - {at: 10ms, set: {AM1: -1}, expect: {B1: -51, B2: -51}}
  - {at: 70ms, expect: {B1: -13}}
  - {at: 80ms, expect: {B1: -1, B2: -12}}
  - {at: 10s, set: {AM1: 32767}, expect: {B1: 4095, B2: 127}}
  - {at: 12540ms, expect: {B2: 32639}}
  - {at: 12550ms, expect: {B2: 32767}}
  - {at: 12560ms, set: {AM1: -1, B1.samples: 16}, expect: {B1: 30719}}
---
name: max-min begins at its first value, and holds or resets while disabled
program:
  blocks:
    low: {type: max-min, en: I1, ax: AM1, mode: 0}
    high: {type: max-min, en: I1, ax: AM1, mode: 1, reset: true}
    now: {type: max-min, en: I1, ax: AM1, mode: 3}
steps:
  - {at: 0s, set: {AM1: 900}, expect: {low: 0, high: 0, now: 0}}
  - {at: 1s, set: {I1: 1, AM1: 50}, expect: {low: 50, high: 50, now: 50}}
  - {at: 2s, set: {AM1: 70}, expect: {low: 50, high: 70, now: 70, low.max: 70, high.min: 50}}
  - {at: 3s, set: {I1: 0, AM1: -900}, expect: {low: 50, high: 0, now: 70}}
  - {at: 4s, set: {I1: 1, AM1: -10}, expect: {low: -10, high: -10, low.max: 70}}
---
name: an average appears at the end of each window
program:
  blocks:
    B1: {type: average, en: I1, r: I2, ax: AI1, t: 4s, samples: 4}
steps:
  - {at: 1s, set: {I1: 1, AI1: 100}, expect: {B1: 0}, for: 4s}
  - {at: 2500ms, set: {AI1: 201}}
  - {at: 5s, set: {AI1: 400}, expect: {B1: 151}, for: 4s}
  - {at: 9s, expect: {B1: 400}}
  - {at: 10s, set: {I1: 0, AI1: 10}, expect: {B1: 400}, for: 14s}
  - {at: 20s, set: {I1: 1}}
  - {at: 24s, expect: {B1: 10}}
  - {at: 25s, set: {I2: 1, AI1: 30}, expect: {B1: 0}, for: 5s}
  - {at: 26s, set: {I2: 0}}
  - {at: 30s, expect: {B1: 30}}
---
name: a ramp holds, steps each 100 ms and keeps its fractions
program:
  blocks:
    B1: {type: ramp, en: I1, sel: I2, l1: 110, l2: 50, max: 1000, start-stop: 5, rate: 4, gain: 0.1, offset: 100}
steps:
  - {at: 0s, expect: {B1.level: 100, B1: 0}}
  - {at: 1s, set: {I1: 1}, expect: {B1.level: 105, B1: 50}, for: 200ms}
  - {at: 1200ms, expect: {B1.level: 105, B1: 54}, for: 100ms}
  - {at: 1300ms, expect: {B1.level: 106, B1: 58}}
  - {at: 2400ms, expect: {B1.level: 110, B1: 100}, for: 1s}
  - {at: 4s, set: {I2: 1}}
  - {at: 30s, expect: {B1.level: 50, B1: 0}}
  - {at: 31s, set: {I1: 0}, expect: {B1.level: 100}}
---
name: a ramp's stop holds for 100 ms, and needs both pins off before a new start
program:
  blocks:
    B1: {type: ramp, en: I1, st: I2, l1: 400, l2: 0, max: 300, start-stop: 100, rate: 1000}
steps:
  - {at: 0s, set: {I1: 1}}
  - {at: 300ms, expect: {B1: 300}, for: 800ms}
  - {at: 1050ms, set: {I2: 1}}
  - {at: 1060ms, set: {I2: 0}}
  - {at: 1100ms, expect: {B1: 200}, for: 100ms}
  - {at: 1200ms, expect: {B1: 100}, for: 100ms}
  - {at: 1300ms, expect: {B1: 0}, for: 4700ms}
  - {at: 2s, set: {I2: 1}}
  - {at: 3s, set: {I1: 0}}
  - {at: 4s, set: {I1: 1}}
  - {at: 5s, set: {I1: 0, I2: 0}}
  - {at: 6s, set: {I1: 1}, expect: {B1: 100}}
---
name: a PI controller acts at once and then every 500 ms
program:
  blocks:
    up: {type: pi-controller, auto: I1, r: I2, pv: AI1, sp: 500, kc: 2, ti: 10s, mq: 300}
    down: {type: pi-controller, auto: I1, pv: AI1, sp: 500, kc: 2, ti: 10s, mq: 300, dir: down}
    p: {type: pi-controller, auto: I1, pv: AI1, sp: 500, kc: 1.5, ti: 99:59m, mq: 300}
    i: {type: pi-controller, auto: I1, pv: AI1, sp: 500, kc: 0, ti: 5s}
steps:
  - {at: 0s, set: {AI1: 450}, expect: {up: 300, i: 0}}
  - {at: 1s, set: {I1: 1}, expect: {up: 405, down: 195, p: 375, i: 5}, for: 500ms}
  - {at: 1200ms, set: {AI1: 400}}
  - {at: 1500ms, expect: {up: 515, down: 85, p: 450, i: 15}}
  - {at: 2s, set: {I2: 1}, expect: {up: 0}}
  - {at: 2100ms, set: {I2: 0}, expect: {up: 510}, for: 500ms}
  - {at: 2600ms, expect: {up: 520}}
  - {at: 3s, set: {I1: 0, I2: 1}, expect: {up: 0, down: 300}}
---
name: a PI controller does not wind up, limits pv, keeps small errors and always retains
program:
  blocks:
    B1: {type: pi-controller, auto: hi, pv: AI1, sp: 500, kc: 1, ti: 1s, min: 400, max: 600}
    slow: {type: pi-controller, auto: hi, pv: AI2, sp: 1, kc: 0, ti: 50s}
steps:
  - {at: 0s, expect: {B1.pv: 400, B1: 150}}
  - {at: 49990ms, expect: {B1: 1000, slow: 1}}
  - {at: 50s, set: {AI1: 1000}, expect: {B1: 850}, power-cut: 1h}
  - {after: 1h, expect: {B1: 850, slow: 1}, for: 500ms}
  - {after: 500ms, expect: {B1: 800}}
