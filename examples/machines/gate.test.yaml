name: opens to its limit, and stops closing at a car
program: ../industrial-gate.yaml
plant: gate
steps:
  - {at: 0s, set: {stop_free: 1, open_button: 1}}
  - {after: 1s, set: {open_button: 0}}
  - {wait: {can_open: 0}, within: 15s}
  - {after: 2s, expect: {open: 0, plant.position: [990, 1000]}}
  - {after: 1s, set: {plant.obstacle: 1, close_button: 1}}
  - {after: 1s, set: {close_button: 0}}
  - {wait: {edge_free: 0}, within: 15s}
  - {after: 2s, expect: {close: 0, plant.position: [590, 600]}}
  - {after: 1s, set: {plant.obstacle: 0, close_button: 1}}
  - {wait: {can_close: 0}, within: 15s}
  - {after: 2s, expect: {close: 0, open.starts: 1, close.starts: 2}}
