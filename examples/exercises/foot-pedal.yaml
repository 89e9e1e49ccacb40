format: 1
name: Foot pedal
task: |
  A motor has two speeds, Q1 and Q2, and one pedal, I1. The first press starts speed 1 after 2 s. Each further press
  changes to the other speed, which comes on 2 s after the press. The lamp Q3 is lit at speed 2.

  The two speeds must never be on together. The button I2 stops everything, and the next press gives speed 1 again.
names:
  I1: {name: pedal, label: Pedal}
  I2: {name: stop, label: Stop}
  Q1: {name: slow, label: Speed 1}
  Q2: {name: fast, label: Speed 2}
  Q3: {name: lamp, label: Speed 2 lamp}
solution: ../foot-pedal.yaml
plant:
  name: Motor with two speeds
  blocks:
    turns: {type: or, in: [Q1, Q2]}
    both: {type: and, in: [Q1, Q2], label: Both windings are on}
  harm: [both]
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 90" font-size="12" text-anchor="middle" fill="currentColor">
      <circle cx="110" cy="45" r="38" fill="#cbd5e1" stroke="#64748b" stroke-width="3"/>
      <path d="M84 45h52M110 19v52" stroke="#334155" stroke-width="9" data-spin="turns"/>
      <circle cx="200" cy="20" r="6" fill="#8884" stroke="#888" data-on="Q1 #22c55e"/>
      <text x="211" y="24" text-anchor="start">Q1 speed 1</text>
      <circle cx="200" cy="45" r="6" fill="#8884" stroke="#888" data-on="Q2 #22c55e"/>
      <text x="211" y="49" text-anchor="start">Q2 speed 2</text>
      <circle cx="200" cy="70" r="6" fill="#8884" stroke="#888" data-on="Q3 #facc15"/>
      <text x="211" y="74" text-anchor="start">Q3 lamp</text>
    </svg>
scenarios:
  - name: each press changes the speed after 2 s
    steps:
      - {at: 0s, expect: {slow: 0, fast: 0, lamp: 0}, for: 3s}
      - {at: 1s, repeat: 5s, times: 3, set: {pedal: 1}, steps: [{after: 500ms, set: {pedal: 0}}]}
      - {at: 3s, expect: {slow: 1, lamp: 0}, for: 3s}
      - {at: 6s, expect: {fast: 0}, for: 2s}
      - {at: 8s, expect: {fast: 1, lamp: 1, slow: 0}, for: 3s}
      - {at: 11s, expect: {slow: 0}, for: 2s}
      - {at: 13s, expect: {slow: 1, fast: 0, lamp: 0}, for: 5s}
  - name: stop ends either speed, and the next press gives speed 1
    steps:
      - {at: 1s, repeat: 5s, times: 4, set: {pedal: 1}, steps: [{after: 500ms, set: {pedal: 0}}]}
      - {at: 9s, set: {stop: 1}, expect: {slow: 0, fast: 0, lamp: 0}, for: 4s}
      - {at: 10s, set: {stop: 0}}
      - {at: 13s, expect: {slow: 1}, for: 1s}
      - {at: 14s, set: {stop: 1}, expect: {slow: 0, fast: 0}, for: 4s}
      - {at: 15s, set: {stop: 0}}
      - {at: 18s, expect: {slow: 1, fast: 0}, for: 2s}
