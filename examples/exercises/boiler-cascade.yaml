format: 1
name: Boiler cascade
task: |
  Four boilers have two stages each: Q1 and Q2 belong to the first, Q3 and Q4 to the second, and so on up to Q8.

  When the thermostat I1 calls for heat, Q1 comes on at once, and the next stage every 5 minutes. When it stops calling,
  no further stage comes on and the first boiler goes off at once, with both its stages. The next boiler follows every
  5 minutes.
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
solution: ../boiler-cascade.yaml
tolerance: 500ms
plant:
  name: Boilers
  blocks:
    alone_1: {type: and, in: [Q2, not Q1]}
    alone_2: {type: and, in: [Q4, not Q3]}
    alone_3: {type: and, in: [Q6, not Q5]}
    alone_4: {type: and, in: [Q8, not Q7]}
    alone: {type: or, in: [alone_1, alone_2, alone_3, alone_4]}
    unlit: {type: on-delay, trg: alone, t: 1s, label: A second stage has had gas without its first}
  harm: [unlit]
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 88" font-size="12" text-anchor="middle" fill="currentColor">
      <rect x="20" y="6" width="75" height="56" rx="6" fill="#8882" stroke="#888"/>
      <circle cx="42" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q1 #f97316"/>
      <circle cx="73" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q2 #f97316"/>
      <text x="57" y="78">Q1, Q2</text>
      <rect x="115" y="6" width="75" height="56" rx="6" fill="#8882" stroke="#888"/>
      <circle cx="137" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q3 #f97316"/>
      <circle cx="168" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q4 #f97316"/>
      <text x="152" y="78">Q3, Q4</text>
      <rect x="210" y="6" width="75" height="56" rx="6" fill="#8882" stroke="#888"/>
      <circle cx="232" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q5 #f97316"/>
      <circle cx="263" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q6 #f97316"/>
      <text x="247" y="78">Q5, Q6</text>
      <rect x="305" y="6" width="75" height="56" rx="6" fill="#8882" stroke="#888"/>
      <circle cx="327" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q7 #f97316"/>
      <circle cx="358" cy="36" r="12" fill="#8884" stroke="#888" data-on="Q8 #f97316"/>
      <text x="342" y="78">Q7, Q8</text>
    </svg>
scenarios:
  - name: a stage comes on every 5 minutes, and a boiler goes off every 5 minutes
    steps:
      - {at: 0s, expect: {Q1: 0}, for: 10s}
      - {at: 10s, set: {thermostat: 1}, expect: {Q1: 1, Q2: 0}, for: 5m}
      - {after: 5m, expect: {Q2: 1, Q3: 0}, for: 5m}
      - {after: 5m, expect: {Q3: 1, Q4: 0}, for: 5m}
      - {after: 5m, expect: {Q4: 1, Q5: 0}, for: 5m}
      - {after: 5m, expect: {Q5: 1, Q6: 0}, for: 5m}
      - {after: 5m, expect: {Q6: 1, Q7: 0}, for: 5m}
      - {after: 5m, expect: {Q7: 1, Q8: 0}, for: 5m}
      - {after: 5m, expect: {Q1: 1, Q2: 1, Q3: 1, Q4: 1, Q5: 1, Q6: 1, Q7: 1, Q8: 1}, for: 10m}
      - {after: 10m, set: {thermostat: 0}, expect: {Q1: 0, Q2: 0, Q3: 1, Q4: 1}, for: 5m}
      - {after: 5m, expect: {Q3: 0, Q4: 0, Q5: 1, Q6: 1}, for: 5m}
      - {after: 5m, expect: {Q5: 0, Q6: 0, Q7: 1, Q8: 1}, for: 5m}
      - {after: 5m, expect: {Q7: 0, Q8: 0}, for: 10m}
  - name: a short call never reaches the later stages
    never: [{Q4: 1}, {Q5: 1}, {Q7: 1}]
    steps:
      - {at: 1s, set: {thermostat: 1}}
      - {after: 12m, set: {thermostat: 0}, expect: {Q1: 0, Q3: 1}, for: 5m}
      - {after: 5m, expect: {Q3: 0}, for: 30m}
