format: 1
name: School bell
task: |
  Ring the bell Q1 for 2 s at each of these times, from Monday to Friday: 08:00, 09:45, 10:00, 12:45, 13:30 and 16:30.

  On Fridays school ends early: the last bell is at 15:30, and there is none at 16:30. The weekend is silent.
names:
  Q1: {name: bell, label: Bell}
solution: ../school-bell.yaml
plant:
  name: Bell
  blocks:
    burnt: {type: on-delay, trg: Q1, t: 30s, label: The bell's coil has burnt out}
  harm: [burnt]
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 96" font-size="12" text-anchor="middle" fill="currentColor">
      <path d="M170 62q8-8 8-26a22 22 0 0 1 44 0q0 18 8 26zM193 64a7 7 0 0 0 14 0z" fill="#94a3b8" data-on="Q1 #facc15"/>
      <path d="M158 22q-10 16 0 32M242 22q10 16 0 32" fill="none" stroke="#facc15" stroke-width="3" data-show="Q1"/>
      <text x="200" y="88">Q1 bell</text>
    </svg>
scenarios:
  - name: Monday's first bell lasts 2 s
    clock: 2027-01-04T07:59:50
    steps:
      - {at: 0s, expect: {bell: 0}, for: 10s}
      - {at: 08:00, expect: {bell: 1}, for: 2s}
      - {after: 2s, expect: {bell: 0}, for: 1m}
  - name: a week's timetable
    clock: 2027-01-04T00:00
    steps:
      - {at: 08:00, repeat: daily, days: mon-fri, expect: {bell: 1}, for: 2s}
      - {at: 09:45, repeat: daily, days: mon-fri, expect: {bell: 1}, for: 2s}
      - {at: 10:00, repeat: daily, days: mon-fri, expect: {bell: 1}, for: 2s}
      - {at: 12:45, repeat: daily, days: mon-fri, expect: {bell: 1}, for: 2s}
      - {at: 13:30, repeat: daily, days: mon-fri, expect: {bell: 1}, for: 2s}
      - {at: 15:30, repeat: daily, days: fri, expect: {bell: 1}, for: 2s}
      - {at: 16:30, repeat: daily, days: mon-thu, expect: {bell: 1}, for: 2s}
      - {at: 2027-01-08T15:30:02, expect: {bell: 0}, for: 2d16h}
      - {at: 2027-01-11T07:30, expect: {bell.starts: 30, bell.on-time: [57s, 63s]}}
