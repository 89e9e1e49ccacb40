format: 1
name: Cutter
description: Two cylinders feed and cut a cord until 80 pieces are done. A real emergency stop must also be hard-wired.
names:
  I1: {name: start, label: Start}
  I2: {name: stop, label: Stop, comment: held for 2.5 s it resets the count}
  I3: {name: is_home, label: Feed is home}
  I4: {name: is_fed, label: Feed is out}
  I5: {name: is_cut, label: Knife is down}
  I6: {name: emergency_free, label: Emergency stop (NC), comment: 0 while pressed}
  Q1: {name: done, label: Count reached}
  Q2: {name: retract, label: Return valve}
  Q3: {name: feed, label: Feed cylinder}
  Q4: {name: knife, label: Knife cylinder}
blocks:
  started: {type: and-edge, in: [start], comment: a jammed button must not restart the machine}
  stop_held: {type: on-delay, trg: stop, t: 2.5s}
  one_piece: {type: and, in: [knife, is_cut]}
  pieces: {type: counter, cnt: one_piece, r: stop_held, on: 80, off: 80, retain: true}
  halt: {type: or, in: [stop, not emergency_free, pieces]}
  running: {type: latch, s: started, r: halt}
  round_over: {type: or, in: [is_cut, not running]}
  feeding: {type: latch, s: is_home, r: round_over}
  ready_to_cut: {type: and, in: [feeding, is_fed]}
  cutting: {type: latch, s: ready_to_cut, r: round_over}
  returning: {type: and, in: [running, not feeding]}
outputs:
  done: pieces
  retract: returning
  feed: feeding
  knife: cutting
rules:
  - {when: {emergency_free: 0}, then: {retract: 0, feed: 0, knife: 0}}
  - never: {feed: 1, retract: 1}
