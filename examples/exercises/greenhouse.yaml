format: 1
name: Greenhouse
task: |
  Three kinds of plants are watered, but only while the switch I4 is on.

  Q1 fills a basin. It opens when I2 says that the water is low, and closes when the basin is full. The upper float I1
  is normally closed, so it reads 0 then.

  Q2 waters a bed for 3 minutes at 06:00 and at 20:00. Q3 waters another for 2 minutes at every second dusk, beginning
  with the first. I3 is 1 while it is dark.
names:
  I1: {name: not_full, label: Basin has room, comment: "the upper float, NC"}
  I2: {name: low, label: Water is low, comment: the lower float}
  I3: {name: dark, label: It is dark}
  I4: {name: automatic, label: Watering switch}
  Q1: {name: basin, label: Basin valve}
  Q2: {name: daily_bed, label: Daily bed valve}
  Q3: {name: dry_bed, label: Dry bed valve}
solution: ../greenhouse.yaml
plant:
  name: Greenhouse
  names:
    I1: {label: Basin has room}
    I2: {label: Water is low}
    M1: {name: leak, label: The basin leaks}
  blocks:
    loss: {type: multiplexer, en: hi, s2: leak, v1: -1, v2: -200}
    level: {type: integrator, ax: loss, up: Q1, rise: 600, t: 1m, start: 290}
    is_full: {type: analog-trigger, ax: level, on: 800, off: 800}
    is_low: {type: analog-trigger, ax: level, on: 0, off: 300}
    overflow: {type: analog-trigger, ax: level, on: 999, off: 999, label: The basin has overflowed}
  outputs: {I1: not is_full, I2: is_low}
  faults: [leak]
  harm: [overflow]
  picture: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 120" font-size="12" text-anchor="middle" fill="currentColor">
      <clipPath id="inside"><rect x="20" y="26" width="90" height="70"/></clipPath>
      <g clip-path="url(#inside)"><rect x="20" y="96" width="90" height="70" fill="#38bdf8" data-move="level 0 -70"/></g>
      <path d="M20 26v70h90V26" fill="none" stroke="currentColor" stroke-width="2"/>
      <path d="M40 8v88" stroke="#38bdf8" stroke-width="4" data-show="Q1"/>
      <circle cx="122" cy="40" r="6" fill="#8884" stroke="#888" data-on="I1 #22c55e"/>
      <text x="133" y="44" text-anchor="start">I1</text>
      <circle cx="122" cy="75" r="6" fill="#8884" stroke="#888" data-on="I2 #22c55e"/>
      <text x="133" y="79" text-anchor="start">I2</text>
      <path d="M180 86h90v10h-90zM290 86h90v10h-90z" fill="#92400e"/>
      <path d="M200 86V66M225 86V60M250 86V66M315 86V72M335 86V68M355 86V72" stroke="#22c55e" stroke-width="6" stroke-linecap="round"/>
      <path d="M225 14l-30 40M225 14v40M225 14l30 40" stroke="#38bdf8" stroke-width="2" stroke-dasharray="4" data-show="Q2"/>
      <path d="M335 14l-30 40M335 14v40M335 14l30 40" stroke="#38bdf8" stroke-width="2" stroke-dasharray="4" data-show="Q3"/>
      <text x="65" y="112">Q1 basin</text>
      <text x="225" y="112">Q2 daily</text>
      <text x="335" y="112">Q3 at dusk</text>
    </svg>
scenarios:
  - name: the basin fills from the lower float to the upper
    steps:
      - {at: 0s, expect: {basin: 0}, for: 5s}
      - {at: 5s, set: {automatic: 1}, expect: {basin: 1}, for: 45s}
      - {wait: {not_full: 0}, within: 1m, expect: {basin: 0}, for: 2m}
      - {after: 1s, set: {plant.leak: 1}}
      - {wait: {low: 1}, within: 5m, expect: {basin: 1}, for: 10s}
      - {after: 10s, set: {automatic: 0}, expect: {basin: 0}, for: 10s}
  - name: three days of watering
    clock: 2027-01-04T12:00
    steps:
      - {at: 0s, set: {automatic: 1}}
      - {at: 18:00, repeat: daily, set: {dark: 1}, steps: [{at: 07:00, set: {dark: 0}}]}
      - {at: 18:00, repeat: 2d, expect: {dry_bed: 1}, for: 2m, steps: [{after: 2m, expect: {dry_bed: 0}, for: 1d23h58m}]}
      - {at: 20:00, repeat: daily, expect: {daily_bed: 1}, for: 3m, steps: [{after: 3m, expect: {daily_bed: 0}, for: 9h57m}]}
      - {at: 06:00, repeat: daily, expect: {daily_bed: 1}, for: 3m, steps: [{after: 3m, expect: {daily_bed: 0}, for: 13h57m}]}
      - {at: 2027-01-07T12:00, expect: {daily_bed.starts: 6, dry_bed.starts: 2}}
  - name: nothing is watered while the switch is off
    clock: 2027-01-04T17:00
    steps:
      - {at: 0s, expect: {basin: 0, daily_bed: 0, dry_bed: 0}, for: 4h}
      - {at: 18:00, set: {dark: 1}}
