format: 1
name: Cutter
task: |
  A machine cuts cord into pieces. A press of I1 starts it. Each round has three steps:
  1. Q2 pulls the cylinders back, until I3 says that the feed is home.
  2. Q3 feeds the cord, until I4 says that the feed is out.
  3. Q4 cuts, while Q3 goes on holding the cord, until I5 says that the knife is down.

  After 80 pieces the machine stops and the lamp Q1 lights. A press of I2 stops it and keeps the count. Holding I2 for
  3 s resets the count.

  I6 is the emergency stop, which is normally closed. When it opens, Q2, Q3 and Q4 go off until the next start.
names:
  I1: {name: start, label: Start}
  I2: {name: stop, label: Stop}
  I3: {name: is_home, label: Feed is home}
  I4: {name: is_fed, label: Feed is out}
  I5: {name: is_cut, label: Knife is down}
  I6: {name: emergency_free, label: Emergency stop (NC), comment: 0 while pressed}
  Q1: {name: done, label: Count reached}
  Q2: {name: retract, label: Return valve}
  Q3: {name: feed, label: Feed cylinder}
  Q4: {name: knife, label: Knife cylinder}
solution: ../cutter.yaml
plant:
  name: Cutter
  names:
    I3: {label: Feed is home}
    I4: {label: Feed is out}
    I5: {label: Knife is down}
    M1: {name: no_air, label: The knife has no air}
  blocks:
    feed: {type: integrator, up: Q3, down: Q2, rise: 1000, fall: 1000, start: 300}
    cuts: {type: and, in: [Q4, not no_air]}
    knife: {type: integrator, up: cuts, down: not cuts, rise: 2000, fall: 2000}
    is_home: {type: analog-trigger, ax: feed, on: 0, off: 20}
    is_out: {type: analog-trigger, ax: feed, on: 950, off: 950}
    is_down: {type: analog-trigger, ax: knife, on: 950, off: 950}
    pieces: {type: counter, cnt: is_down, on: 0, off: 0}
    opposed: {type: and, in: [Q2, Q3]}
    fought: {type: on-delay, trg: opposed, t: 200ms, label: The feed has been pushed both ways}
    short: {type: and, in: [is_down, not is_out], label: A piece has been cut too short}
  outputs: {I3: is_home, I4: is_out, I5: is_down}
  faults: [no_air]
  harm: [fought, short]
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 118" font-size="12" text-anchor="middle" fill="currentColor">
      <path d="M10 70h270" stroke="#d97706" stroke-width="4"/>
      <rect x="90" y="55" width="26" height="30" rx="3" fill="#64748b" data-move="feed 140 0"/>
      <path d="M276 6h12v30l-12 12z" fill="#94a3b8" data-move="knife 0 34"/>
      <circle cx="96" cy="104" r="6" fill="#8884" stroke="#888" data-on="I3 #22c55e"/>
      <text x="107" y="108" text-anchor="start">I3 home</text>
      <circle cx="206" cy="104" r="6" fill="#8884" stroke="#888" data-on="I4 #22c55e"/>
      <text x="217" y="108" text-anchor="start">I4 out</text>
      <circle cx="286" cy="104" r="6" fill="#8884" stroke="#888" data-on="I5 #22c55e"/>
      <text x="297" y="108" text-anchor="start">I5 down</text>
      <circle cx="20" cy="20" r="6" fill="#8884" stroke="#888" data-on="Q1 #facc15"/>
      <text x="31" y="24" text-anchor="start">Q1 done</text>
      <text x="350" y="76" font-size="20" data-text="pieces.cnt"/>
    </svg>
scenarios:
  - name: one round, step by step
    steps:
      - {at: 0s, set: {emergency_free: 1}, expect: {retract: 0, feed: 0, knife: 0, done: 0}, for: 1s}
      - {at: 1s, set: {start: 1}, expect: {retract: 1}, steps: [{after: 200ms, set: {start: 0}}]}
      - {wait: {is_home: 1}, within: 2s, expect: {feed: 1, retract: 0, knife: 0}, for: 800ms}
      - {wait: {is_fed: 1}, within: 2s, expect: {feed: 1, knife: 1}, for: 400ms}
      - {wait: {is_cut: 1}, within: 2s, expect: {retract: 1, feed: 0, knife: 0}, for: 800ms}
  - name: stops after 80 pieces, also with a short stop between, and a long stop resets the count
    steps:
      - {at: 0s, set: {emergency_free: 1}}
      - {at: 1s, set: {start: 1}, steps: [{after: 500ms, set: {start: 0}}]}
      - {wait: {plant.pieces.cnt: 10}, within: 1m}
      - {after: 300ms, set: {stop: 1}, expect: {retract: 0, feed: 0, knife: 0}, for: 3s}
      - {after: 500ms, set: {stop: 0}}
      - {after: 3s, set: {start: 1}, steps: [{after: 500ms, set: {start: 0}}]}
      - {wait: {done: 1}, within: 5m}
      - {after: 5s, expect: {plant.pieces.cnt: 80, done: 1, feed: 0, knife: 0}, for: 10s}
      - {after: 10s, set: {stop: 1}}
      - {after: 3s, expect: {done: 0}}
  - name: the emergency stop
    steps:
      - {at: 0s, set: {emergency_free: 1}}
      - {at: 1s, set: {start: 1}, steps: [{after: 500ms, set: {start: 0}}]}
      - {wait: {knife: 1}, within: 5s}
      - {after: 100ms, set: {emergency_free: 0}, expect: {retract: 0, feed: 0, knife: 0}, for: 5s}
      - {after: 1s, set: {emergency_free: 1}}
