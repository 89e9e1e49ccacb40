format: 1
name: Boiler cascade
description: Four boilers of two stages come on one stage at a time, and go off one boiler at a time.
names:
  I1: {name: thermostat, label: Thermostat calls}
  Q1: {label: Boiler 1 stage 1}
  Q2: {label: Boiler 1 stage 2}
  Q3: {label: Boiler 2 stage 1}
  Q4: {label: Boiler 2 stage 2}
  Q5: {label: Boiler 3 stage 1}
  Q6: {label: Boiler 3 stage 2}
  Q7: {label: Boiler 4 stage 1}
  Q8: {label: Boiler 4 stage 2}
functions:
  boiler:
    inputs: [call]
    parameters: {on_after: 0s, off_after: 0s}
    blocks:
      first_due: {type: on-delay, trg: call, t: {from: on_after}}
      second_due: {type: on-delay, trg: first_due, t: 5m}
      done: {type: on-delay, trg: not call, t: {from: off_after}}
      first: {type: latch, s: first_due, r: done}
      second: {type: latch, s: second_due, r: done}
    outputs: {stage1: first, stage2: second}
blocks:
  boiler1: {type: boiler, call: thermostat}
  boiler2: {type: boiler, call: thermostat, on_after: 10m, off_after: 5m}
  boiler3: {type: boiler, call: thermostat, on_after: 20m, off_after: 10m}
  boiler4: {type: boiler, call: thermostat, on_after: 30m, off_after: 15m}
outputs:
  Q1: boiler1.stage1
  Q2: boiler1.stage2
  Q3: boiler2.stage1
  Q4: boiler2.stage2
  Q5: boiler3.stage1
  Q6: boiler3.stage2
  Q7: boiler4.stage1
  Q8: boiler4.stage2
rules:
  - {name: stage 2 needs stage 1, never: {Q1: 0, Q2: 1}}
  - {when: {thermostat: 0}, then: {Q7: 0, Q8: 0}, within: 15m}
