name: bare-pi
description: A Pi with nothing wired yet, to be filled in on the page
chips:
  pi: {type: pi-temperature, on-fault: hold}
pins:
  NAI32: {chip: pi}
