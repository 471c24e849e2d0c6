"""The warm part of the host contract: docs/targets.md."""

import os
import sys
from contextlib import contextmanager
from typing import Iterator


@contextmanager
def stand_in_terminal() -> Iterator[None]:
    """Makes standard input and output a terminal for a while, for an editor that checks them as it is built."""
    pipes = [os.dup(0), os.dup(1)]
    master, slave = os.openpty()
    for standard in range(2):
        os.dup2(slave, standard)
    try:
        yield
    finally:
        for standard, pipe in enumerate(pipes):
            os.dup2(pipe, standard)
        for descriptor in [*pipes, master, slave]:
            os.close(descriptor)


def fork_for_each_scenario() -> None:
    """Returns only in a child, which has a scenario's terminal, folder and environment."""
    request = b""
    while chunk := os.read(0, 65536):
        request += chunk
        if not request.endswith(b"\0\0"):
            continue
        terminal, folder, *variables = request[:-2].split(b"\0")
        request = b""
        child = os.fork()
        if child == 0:
            os.setsid()
            descriptor = os.open(terminal, os.O_RDWR)
            os.write(1, b"%d\n" % os.getpid())
            for standard in range(3):
                os.dup2(descriptor, standard)
            os.close(descriptor)
            # Python chose its buffering when the output was a pipe.
            sys.stdout.reconfigure(line_buffering=True)
            os.chdir(folder)
            os.environb.clear()
            os.environb.update(variable.split(b"=", 1) for variable in variables)
            return
        os.write(1, b"%d\n" % os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
    sys.exit()
