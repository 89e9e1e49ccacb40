format: 1
name: Conveyor
description: Wrong on purpose. It pushes while the belt runs.
names:
  I1: {name: run, label: Run}
  I3: {name: tall_here, label: A tall part is at the pusher}
  I4: {name: pusher_home, label: Pusher is home}
  I5: {name: pusher_out, label: Pusher is out}
  Q1: {name: belt, label: Belt}
  Q2: {name: push, label: Pusher}
blocks:
  rejecting: {type: latch, s: tall_here, r: pusher_out}
  moving: {type: and, in: [run]}
outputs:
  belt: moving
  push: rejecting
