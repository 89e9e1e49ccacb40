format: 1
name: Rules for the automatic door
rules:
  - never: {open: 1, close: 1}
  - {name: a limit switch stops it, when: {is_open: 1}, then: {open: 0}, within: 20ms}
  - {never: {close: 1, is_closed: 1}, for: 2h}
  - {apart: [open, close], by: 10ms}
  - possible: {hold.ta: [5s, 6s]}
assume:
  - never: {is_open: 1, is_closed: 1}
