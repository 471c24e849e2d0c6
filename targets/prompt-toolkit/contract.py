"""The files of the host contract, for hosts in Python."""

import os
import signal
from typing import List, Tuple


def entries_of(variable: str, end: bytes = b"\n") -> List[str]:
    with open(os.environ.get(variable, os.devnull), "rb") as file:
        return [os.fsdecode(entry) for entry in file.read().split(end)[:-1]]


def starting_history() -> List[str]:
    return entries_of("RLCONFORM_HISTORY_NUL", b"\0") or entries_of("RLCONFORM_HISTORY")


def bindings() -> List[Tuple[str, str, str]]:
    """Each binding's keymap, keys and command."""
    lines = map(str.split, entries_of("RLCONFORM_BINDINGS"))
    return [(keymap, os.fsdecode(bytes.fromhex(keys)), command) for keymap, keys, command in lines]


def record(line: str) -> None:
    with open(os.environ.get("RLCONFORM_ACCEPTED", os.devnull), "ab") as file:
        file.write(os.fsencode(line) + b"\0")


def die_of_interrupt() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.raise_signal(signal.SIGINT)
