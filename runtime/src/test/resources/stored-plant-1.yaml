format: 1
name: Cart
names:
  M1: {name: stuck, label: The end switch is stuck}
blocks:
  way: {type: integrator, up: Q1, down: Q2, rise: 200, fall: 200}
  at_end: {type: analog-trigger, ax: way, on: 950, off: 950}
  switch: {type: and, in: [at_end, not stuck]}
  pushing: {type: and, in: [at_end, Q1]}
  crashed: {type: on-delay, trg: pushing, t: 1s, label: The cart has hit the wall}
outputs: {I1: switch}
faults: [stuck]
harm: [crashed]
picture: |
  <svg viewBox="0 0 400 60">
    <rect y="20" width="60" height="30" fill="teal" data-move="way 320 0"/>
    <circle cx="390" cy="10" r="6" fill="gray" data-on="I1 lime"/>
  </svg>
