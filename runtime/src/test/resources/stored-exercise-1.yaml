format: 1
name: Keep the tank filled
task: |
  Start the pump Q4 when the water falls below the float I3. Stop it at the float I4.
names:
  I3: {name: above_low, label: Lower float}
  I4: {name: above_high, label: Upper float}
  Q4: {name: pump, label: Pump}
plant: tank
scenarios:
  - name: the pump runs from float to float
    steps:
      - {wait: {above_low: 0}, within: 1m, expect: {pump: 1}}
      - {wait: {above_high: 1}, within: 1m, expect: {pump: 0}}
      - {after: 5m, expect: {pump.starts: [10, 20]}}
