name: a function may have the name of a type that came after the first release
program:
  functions:
    lag: {inputs: [go], blocks: {B1: {type: on-delay, trg: go, t: 1s}}, outputs: {q: B1}}
    curve: {inputs: [go], blocks: {B1: {type: not, in: go}}, outputs: {q: B1}}
  blocks: {U1: {type: lag, go: I1}, U2: {type: curve, go: U1}}
  outputs: {Q1: U2}
steps:
  - {at: 0s, set: {I1: 1}, expect: {Q1: 1}, for: 1s}
  - {at: 1s, expect: {Q1: 0}}
