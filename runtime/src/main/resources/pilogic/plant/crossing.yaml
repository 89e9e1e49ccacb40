format: 1
name: Crossing
description: A main road and a side road, whose cars go only on green. A loop in the side road senses a waiting car.
names:
  Q1: {name: main_red, label: Main road red}
  Q2: {name: main_yellow, label: Main road yellow}
  Q3: {name: main_green, label: Main road green}
  Q4: {name: side_red, label: Side road red}
  Q5: {name: side_yellow, label: Side road yellow}
  Q6: {name: side_green, label: Side road green}
  I1: {name: car_waits, label: A car waits in the side road}
  M1: {name: stuck_loop, label: The loop always senses a car}
  M2: {name: dead_loop, label: The loop never senses a car}
  M10: main_waits
  M11: main_gone
  M12: side_waits
  M13: side_gone
blocks:
  main_car: {type: integrator, up: not main_waits, rise: 200, r: main_gone, min: 0, start: 0}
  main_at_line: {type: analog-trigger, ax: main_car, on: 300, off: 340}
  main_inside: {type: analog-trigger, ax: main_car, on: 400, off: 600}
  main_past: {type: analog-trigger, ax: main_car, on: 999, off: 999}
  main_held: {type: and, in: [main_at_line, not main_green]}
  main_open: {type: or, in: [main_green, main_yellow]}
  main_lately_green: {type: off-delay, trg: main_green, t: 1s}
  main_sudden: {type: and, in: [main_lately_green, main_red, not main_green]}
  side_car: {type: integrator, up: not side_waits, rise: 200, r: side_gone, min: -1000, start: -1000}
  side_at_line: {type: analog-trigger, ax: side_car, on: 300, off: 340}
  side_inside: {type: analog-trigger, ax: side_car, on: 400, off: 600}
  side_past: {type: analog-trigger, ax: side_car, on: 999, off: 999}
  side_held: {type: and, in: [side_at_line, not side_green]}
  side_open: {type: or, in: [side_green, side_yellow]}
  side_lately_green: {type: off-delay, trg: side_green, t: 1s}
  side_sudden: {type: and, in: [side_lately_green, side_red, not side_green]}
  over_loop: {type: or, in: [side_at_line, stuck_loop]}
  sensed: {type: and, in: [over_loop, not dead_loop]}
  both: {type: and, in: [main_open, side_open], label: Both roads have had green or yellow at once}
  crash: {type: and, in: [main_inside, side_inside], label: Two cars have crashed}
  no_yellow: {type: or, in: [main_sudden, side_sudden], label: Red has followed green within a second}
  forgotten: {type: on-delay, trg: side_held, t: 2m, label: A car has waited for 2 minutes}
outputs:
  car_waits: sensed
  main_waits: main_held
  main_gone: main_past
  side_waits: side_held
  side_gone: side_past
faults: [stuck_loop, dead_loop]
harm: [both, crash, no_yellow, forgotten]
picture: crossing.svg
