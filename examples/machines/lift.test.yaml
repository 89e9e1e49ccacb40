name: serves its calls on the way, and waits for the door
program: lift.yaml
plant: lift
steps:
  - {at: 0s, set: {call_2: 1, call_3: 1}}
  - {after: 200ms, set: {call_2: 0, call_3: 0}}
  - {wait: {open: 1}, within: 5s, expect: {at_2: 1}}
  - {wait: {at_3: 1, open: 1}, within: 10s}
  - {after: 2s, set: {call_1: 1, plant.blocked_door: 1}, expect: {down: 0}, for: 20s}
  - {after: 20s, set: {call_1: 0, plant.blocked_door: 0}}
  - {wait: {at_1: 1, open: 1}, within: 10s, expect: {open.starts: 3}}
