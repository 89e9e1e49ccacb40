format: 1
name: Lift
description: A car with a door and three floors, 4 s apart. I1 to I3 are free for the call buttons.
names:
  Q1: {name: up, label: Motor up}
  Q2: {name: down, label: Motor down}
  Q3: {name: open, label: Open the door}
  I4: {name: at_1, label: At floor 1}
  I5: {name: at_2, label: At floor 2}
  I6: {name: at_3, label: At floor 3}
  I7: {name: door_shut, label: The door is shut}
  M1: {name: stuck_switch, label: The switch of floor 3 is stuck}
  M2: {name: blocked_door, label: Someone holds the door}
blocks:
  height: {type: integrator, up: up, down: down, rise: 100, fall: 100, start: 100}
  closes: {type: nor, in: [open, blocked_door]}
  door: {type: integrator, up: open, down: closes, rise: 1000, fall: 1000}
  is_ajar: {type: analog-trigger, ax: door, on: 0, off: 0}
  floor_1: {type: analog-trigger, ax: height, on: 90, off: 111}
  floor_2: {type: analog-trigger, ax: height, on: 490, off: 511}
  floor_3: {type: analog-trigger, ax: height, on: 890, off: 911}
  switch_3: {type: and, in: [floor_3, not stuck_switch]}
  in_shaft: {type: analog-trigger, ax: height, on: 1, off: 1000}
  moves: {type: or, in: [up, down]}
  both: {type: and, in: [up, down], label: Both contactors are on}
  moved_open: {type: and, in: [moves, is_ajar], label: The car has moved with its door open}
  opened_between: {type: and, in: [is_ajar, not floor_1, not floor_2, not floor_3], label: The door has opened between floors}
  overrun: {type: not, in: in_shaft, label: The car has hit the end of the shaft}
outputs:
  at_1: floor_1
  at_2: floor_2
  at_3: switch_3
  door_shut: not is_ajar
faults: [stuck_switch, blocked_door]
harm: [both, moved_open, opened_between, overrun]
picture: lift.svg
