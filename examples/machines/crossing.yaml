format: 1
name: Traffic lights
description: The main road has green until a car waits in the side road, and for a minute at most.
names:
  I1: {name: car_waits, label: A car waits in the side road}
  Q1: {name: main_red, label: Main road red}
  Q2: {name: main_yellow, label: Main road yellow}
  Q3: {name: main_green, label: Main road green}
  Q4: {name: side_red, label: Side road red}
  Q5: {name: side_yellow, label: Side road yellow}
  Q6: {name: side_green, label: Side road green}
blocks:
  # The main road's least green, its further green, yellow and all red; then the same for the side road.
  phase: {type: sequencer, trg: hi, repeat: true, t1: 8s, t2: 52s, c2: car_waits, t3: 3s, t4: 2s, t5: 5s, t6: 3s, t7: 2s}
  main_goes: {type: or, in: [phase.s1, phase.s2]}
  main_stands: {type: nor, in: [main_goes, phase.s3]}
  side_stands: {type: nor, in: [phase.s5, phase.s6]}
outputs:
  main_red: main_stands
  main_yellow: phase.s3
  main_green: main_goes
  side_red: side_stands
  side_yellow: phase.s6
  side_green: phase.s5
