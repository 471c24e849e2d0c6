"""prompt_toolkit behind the host contract."""

import gc

# Collecting garbage while the modules load only slows the start.
gc.disable()

import os
import re
import signal
from typing import Iterable, List

from prompt_toolkit import ANSI, PromptSession
from prompt_toolkit.completion import CompleteEvent, Completion, PathCompleter, WordCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.history import InMemoryHistory
from prompt_toolkit.shortcuts import CompleteStyle

from warm import fork_for_each_scenario


class LastWordPathCompleter(PathCompleter):
    """PathCompleter takes the whole line for a path."""

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterable[Completion]:
        return super().get_completions(Document(document.get_word_before_cursor(WORD=True)), complete_event)


def lines_of(variable: str) -> List[str]:
    with open(os.environ.get(variable, os.devnull), "rb") as file:
        return [os.fsdecode(line.rstrip(b"\n")) for line in file]


def record(line: str) -> None:
    with open(os.environ.get("RLCONFORM_ACCEPTED", os.devnull), "ab") as file:
        file.write(os.fsencode(line) + b"\0")


gc.freeze()
gc.enable()
if "RLCONFORM_WARM" in os.environ:
    fork_for_each_scenario()

# ANSI reads colours itself, and passes on whatever else is between bytes 1 and 2.
prompt = re.sub(r"\x01((?:\x1b\[[\d;]*m)+)\x02", r"\1", os.environ.get("RLCONFORM_PROMPT", "> "))
session: PromptSession[str] = PromptSession(
    ANSI(prompt),
    vi_mode=os.environ.get("RLCONFORM_MODE") == "vi",
    history=InMemoryHistory(lines_of("RLCONFORM_HISTORY")),
    completer=(
        WordCompleter(lines_of("RLCONFORM_WORDS"), WORD=True)
        if "RLCONFORM_WORDS" in os.environ
        else LastWordPathCompleter(expanduser=True)
    ),
    complete_style=CompleteStyle.READLINE_LIKE,
    complete_while_typing=False,
    enable_suspend=True,
)

try:
    while True:
        record(session.prompt())
except EOFError:
    pass
except KeyboardInterrupt:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.raise_signal(signal.SIGINT)
