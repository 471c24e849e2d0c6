"""prompt_toolkit behind the host contract."""

import gc

# Collecting garbage while the modules load only slows the start.
gc.disable()

import os
import re
from typing import Iterable, List

from prompt_toolkit import ANSI, PromptSession
from prompt_toolkit.completion import CompleteEvent, Completion, PathCompleter, WordCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.filters import emacs_mode, vi_insert_mode, vi_navigation_mode
from prompt_toolkit.history import InMemoryHistory
from prompt_toolkit.input.vt100_parser import Vt100Parser
from prompt_toolkit.key_binding import KeyBindings, KeyPress
from prompt_toolkit.key_binding.bindings.named_commands import get_by_name
from prompt_toolkit.shortcuts import CompleteStyle

from contract import bindings, die_of_interrupt, entries_of, record, starting_history
from warm import fork_for_each_scenario


class LastWordPathCompleter(PathCompleter):
    """PathCompleter takes the whole line for a path."""

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterable[Completion]:
        return super().get_completions(Document(document.get_word_before_cursor(WORD=True)), complete_event)


KEYMAPS = {"emacs": emacs_mode, "vi-insert": vi_insert_mode, "vi-command": vi_navigation_mode}


def key_bindings() -> KeyBindings:
    """prompt_toolkit has its commands under Readline's names."""
    bound = KeyBindings()
    for keymap, keys, name in bindings():
        try:
            command = get_by_name(name)
        except KeyError:
            continue
        presses: List[KeyPress] = []
        Vt100Parser(presses.append).feed_and_flush(keys)
        bound.add(*(press.key for press in presses), filter=KEYMAPS[keymap])(command)
    return bound


gc.freeze()
gc.enable()
if "RLCONFORM_WARM" in os.environ:
    fork_for_each_scenario()

# ANSI reads colours itself, and passes on whatever else is between bytes 1 and 2.
prompt = re.sub(r"\x01((?:\x1b\[[\d;]*m)+)\x02", r"\1", os.environ.get("RLCONFORM_PROMPT", "> "))
session: PromptSession[str] = PromptSession(
    ANSI(prompt),
    vi_mode=os.environ.get("RLCONFORM_MODE") == "vi",
    history=InMemoryHistory(starting_history()),
    key_bindings=key_bindings(),
    completer=(
        WordCompleter(entries_of("RLCONFORM_WORDS"), WORD=True)
        if "RLCONFORM_WORDS" in os.environ
        else LastWordPathCompleter(expanduser=True)
    ),
    complete_style=CompleteStyle.READLINE_LIKE,
    complete_while_typing=False,
    enable_suspend=True,
)
# How long a lone ESC waits for the rest of a key. By default it is half a second.
session.app.ttimeoutlen = 0.01

try:
    while True:
        record(session.prompt())
except EOFError:
    pass
except KeyboardInterrupt:
    die_of_interrupt()
