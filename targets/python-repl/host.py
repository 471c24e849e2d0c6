"""The reader of Python's interactive shell behind the host contract. It has no vi mode and no init file."""

import gc
import os
from _pyrepl import readline

from contract import bindings, die_of_interrupt, entries_of, record, starting_history
from warm import fork_for_each_scenario

# Readline's names for its commands. Those with the same name in both need no entry.
COMMANDS = {
    "accept-line": "accept",
    "backward-char": "left",
    "backward-delete-char": "backspace",
    "beginning-of-history": "first-history",
    "delete-char": "delete",
    "end-of-history": "last-history",
    "forward-char": "right",
    "forward-search-history": "forward-history-isearch",
    "next-screen-line": "down",
    "previous-screen-line": "up",
    "redraw-current-line": "repaint",
    "reverse-search-history": "reverse-history-isearch",
    "revert-line": "restore-history",
    "transpose-chars": "transpose-characters",
    "yank-last-arg": "yank-arg",
}


def files_beside(word: str) -> list[str]:
    folder = word[: word.rfind("/") + 1]
    try:
        return [folder + name for name in sorted(os.listdir(folder or "."))]
    except OSError:
        return []


def complete(word: str, index: int) -> str | None:
    candidates = entries_of("RLCONFORM_WORDS") if "RLCONFORM_WORDS" in os.environ else files_beside(word)
    matches = [candidate for candidate in candidates if candidate.startswith(word)]
    return matches[index] if index < len(matches) else None


def key_spec(key: str) -> str:
    return {"\\": r"\\", "\x7f": r"\<backspace>"}.get(key, key)


gc.freeze()
if "RLCONFORM_WARM" in os.environ:
    fork_for_each_scenario()

readline._setup({})
readline.set_completer(complete)
readline.set_completer_delims(" ")
for entry in starting_history():
    readline.add_history(entry)

reader = readline._get_reader()
for keymap, keys, name in bindings():
    command = COMMANDS.get(name, name)
    if keymap == "emacs" and command in reader.commands:
        reader.bind("".join(map(key_spec, keys)), command)

prompt = os.environ.get("RLCONFORM_PROMPT", "> ")
try:
    while True:
        # The shell asks for more lines while a statement is incomplete. Here no line is a statement.
        record(readline.multiline_input(lambda text: False, prompt, ""))
except EOFError:
    pass
except KeyboardInterrupt:
    die_of_interrupt()
