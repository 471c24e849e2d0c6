"""The benchmark's scenario with pexpect and pyte, tuned by hand: peer.py HOST COUNT PROCESSES"""
import gc
import os
import select
import signal
import sys

import pexpect
import pyte

STEPS = [
    (b"", ">", 2),
    (b"oak elm", "> oak elm", 9),
    (b"\x01", "> oak elm", 2),
    (b"\x1bf", "> oak elm", 5),
    (b"\x0b", "> oak", 5),
    (b"\x19", "> oak elm", 9),
]
ENVIRONMENT = {"TERM": "xterm", "LANG": "C.UTF-8", "INPUTRC": os.devnull}
LIMIT_SECONDS = 30


def first_row(screen):
    # screen.display would render all 24 rows.
    cells = screen.buffer[0]
    return "".join(cells[column].data for column in range(max(cells, default=-1) + 1)).rstrip()


def run_scenario(host, screen, stream):
    screen.reset()
    child = pexpect.spawn(host, env=ENVIRONMENT, dimensions=(24, 80))
    child.ptyproc.delayafterclose = 0
    for keys, row, column in STEPS:
        # pexpect's own send and read_nonblocking sleep, and ask twice whether the child is alive.
        os.write(child.child_fd, keys)
        while screen.cursor.x != column or first_row(screen) != row:
            if not select.select([child.child_fd], [], [], LIMIT_SECONDS)[0]:
                sys.exit(f"the row is {first_row(screen)!r}, not {row!r}")
            stream.feed(os.read(child.child_fd, 4096))
    os.kill(child.pid, signal.SIGKILL)
    child.wait()
    child.close()


def run_share(host, count):
    screen = pyte.Screen(80, 24)
    stream = pyte.ByteStream(screen)
    for _ in range(count):
        run_scenario(host, screen, stream)


def main(host, count, processes):
    gc.freeze()
    for index in range(processes):
        if os.fork() == 0:
            run_share(host, len(range(index, count, processes)))
            return 0
    return 1 if any([os.wait()[1] for _ in range(processes)]) else 0


sys.exit(main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3])))
