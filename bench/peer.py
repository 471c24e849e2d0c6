"""The benchmark's scenario with pexpect and pyte, tuned by hand: peer.py HOST COUNT"""
import os
import sys

import pexpect
import pyte

STEPS = [
    ("oak elm", "> oak elm", 9),
    ("\x01", "> oak elm", 2),
    ("\x1bf", "> oak elm", 5),
    ("\x0b", "> oak", 5),
    ("\x19", "> oak elm", 9),
]
ENVIRONMENT = {"TERM": "xterm", "LANG": "C.UTF-8", "INPUTRC": os.devnull}

for _ in range(int(sys.argv[2])):
    screen = pyte.Screen(80, 24)
    stream = pyte.ByteStream(screen)
    child = pexpect.spawn(sys.argv[1], env=ENVIRONMENT, dimensions=(24, 80))
    child.delaybeforesend = child.delayafterread = None
    child.ptyproc.delayafterclose = child.ptyproc.delayafterterminate = 0.001
    for keys, row, column in [("", ">", 2), *STEPS]:
        child.send(keys)
        while screen.cursor.x != column or screen.display[0].rstrip() != row:
            stream.feed(child.read_nonblocking(4096, timeout=5))
    child.kill(9)
    child.wait()
    child.close()
