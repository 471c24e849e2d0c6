"""prompt_toolkit behind the host contract."""

import gc

# A host lives for one scenario, which collecting garbage would only slow down.
gc.disable()

import os
import re
from typing import Iterable, List

from prompt_toolkit import ANSI, PromptSession
from prompt_toolkit.completion import CompleteEvent, Completion, PathCompleter, WordCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.enums import EditingMode
from prompt_toolkit.filters import emacs_mode, vi_insert_mode, vi_navigation_mode
from prompt_toolkit.input.vt100_parser import Vt100Parser
from prompt_toolkit.key_binding import KeyBindings, KeyPress
from prompt_toolkit.key_binding.bindings.named_commands import get_by_name
from prompt_toolkit.shortcuts import CompleteStyle

from contract import bindings, die_of_interrupt, entries_of, record, starting_history
from warm import fork_for_each_scenario, stand_in_terminal


class LastWordPathCompleter(PathCompleter):
    """PathCompleter takes the whole line for a path."""

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterable[Completion]:
        return super().get_completions(Document(document.get_word_before_cursor(WORD=True)), complete_event)


KEYMAPS = {"emacs": emacs_mode, "vi-insert": vi_insert_mode, "vi-command": vi_navigation_mode}


def add_bindings(bound: KeyBindings) -> None:
    """prompt_toolkit has its commands under Readline's names."""
    for keymap, keys, name in bindings():
        try:
            command = get_by_name(name)
        except KeyError:
            continue
        presses: List[KeyPress] = []
        Vt100Parser(presses.append).feed_and_flush(keys)
        bound.add(*(press.key for press in presses), filter=KEYMAPS[keymap])(command)


def new_session() -> PromptSession[str]:
    """It has nothing of a scenario yet, so that a warm host can build it before it forks."""
    session: PromptSession[str] = PromptSession(
        key_bindings=KeyBindings(),
        complete_style=CompleteStyle.READLINE_LIKE,
        complete_while_typing=False,
        enable_suspend=True,
    )
    # How long a lone ESC waits for the rest of a key. By default it is half a second.
    session.app.ttimeoutlen = 0.01
    return session


def set_up(session: PromptSession[str]) -> None:
    # ANSI reads colours itself, and passes on whatever else is between bytes 1 and 2.
    session.message = ANSI(re.sub(r"\x01((?:\x1b\[[\d;]*m)+)\x02", r"\1", os.environ.get("RLCONFORM_PROMPT", "> ")))
    if os.environ.get("RLCONFORM_MODE") == "vi":
        session.editing_mode = EditingMode.VI
    for entry in starting_history():
        session.history.store_string(entry)
    add_bindings(session.key_bindings)
    session.completer = (
        WordCompleter(entries_of("RLCONFORM_WORDS"), WORD=True)
        if "RLCONFORM_WORDS" in os.environ
        else LastWordPathCompleter(expanduser=True)
    )


if "RLCONFORM_WARM" in os.environ:
    from rehearsal import fill_caches, rehearse

    rehearse()
    with stand_in_terminal():
        session = new_session()
    fill_caches(session.app)
    fork_for_each_scenario()
else:
    session = new_session()
set_up(session)

try:
    record(session.prompt(default=os.environ.get("RLCONFORM_TEXT", "")))
    while True:
        record(session.prompt())
except EOFError:
    pass
except KeyboardInterrupt:
    die_of_interrupt()
