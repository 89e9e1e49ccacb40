format: 1
name: Lift
description: Wrong on purpose. It sets off before the door is shut.
names:
  I1: {name: call_1, label: Call to floor 1}
  I2: {name: call_2, label: Call to floor 2}
  I3: {name: call_3, label: Call to floor 3}
  I4: {name: at_1, label: At floor 1}
  I5: {name: at_2, label: At floor 2}
  I6: {name: at_3, label: At floor 3}
  I7: {name: door_shut, label: The door is shut}
  Q1: {name: up, label: Motor up}
  Q2: {name: down, label: Motor down}
  Q3: {name: open, label: Open the door}
functions:
  floor:
    inputs: [button, here, served]
    blocks:
      done: {type: and, in: [here, served]}
      waits: {type: latch, s: button, r: done}
      reached: {type: and, in: [waits, here]}
    outputs: {called: waits, stop: reached}
blocks:
  first: {type: floor, button: call_1, here: at_1, served: open}
  second: {type: floor, button: call_2, here: at_2, served: open}
  third: {type: floor, button: call_3, here: at_3, served: open}
  arrived: {type: or, in: [first.stop, second.stop, third.stop]}
  stay: {type: off-delay, trg: arrived, t: 3s}
  from_1: {type: and, in: [at_1, second.called]}
  from_3: {type: and, in: [at_3, second.called]}
  wants_up: {type: or, in: [third.called, from_1]}
  wants_down: {type: or, in: [first.called, from_3]}
  ready: {type: and, in: [not stay]}
  start_up: {type: and, in: [ready, wants_up, not down]}
  rising: {type: latch, s: start_up, r: arrived}
  start_down: {type: and, in: [ready, wants_down, not rising]}
  sinking: {type: latch, s: start_down, r: arrived}
outputs:
  up: rising
  down: sinking
  open: stay
