format: 1
name: Conveyor
description: Stops the simulated belt for each tall part, and pushes it off.
names:
  I1: {name: run, label: Run}
  I3: {name: tall_here, label: A tall part is at the pusher}
  I4: {name: pusher_home, label: Pusher is home}
  I5: {name: pusher_out, label: Pusher is out}
  Q1: {name: belt, label: Belt}
  Q2: {name: push, label: Pusher}
blocks:
  rejecting: {type: latch, s: tall_here, r: pusher_out}
  moving: {type: and, in: [run, pusher_home, not rejecting]}
outputs:
  belt: moving
  push: rejecting
