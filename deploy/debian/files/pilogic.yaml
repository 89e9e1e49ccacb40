# Each key is an option of "pilogic run". After a change: sudo systemctl restart pilogic
format: 1

# A name from "pilogic boards", or a board file. sim reads and switches nothing.
board: sim

# A program file, taken whenever it has changed. "pilogic push" and the page need none.
#program: program.yaml

# A pilogic.yaml or pilogic.lsc in this folder is taken once, at start.
boot: /boot/firmware

# Listening beyond this machine needs a password. "pilogic password" makes its hash.
http: 127.0.0.1:8080
#admin-password:
#operator-password:

# Who hears of alarms: ntfy, mail, or any URL that takes JSON. The page's Alarms view sends a test.
#notify:
#  - ntfys://ntfy.sh/A-TOPIC-NOBODY-GUESSES
#  - smtp://USER:PASSWORD@mail.example.org?to=me@example.org

# Called every minute while the scan lives, so that an outside service notices a dead Pi.
#heartbeat: https://monitor.example.org/ping/TOKEN

# Real-time priority of the scan thread. The unit allows up to 50.
priority: 50
