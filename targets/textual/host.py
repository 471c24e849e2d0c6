"""Textual's Input behind the host contract. It has no prompt."""

import os
import sys

from textual.app import App, ComposeResult
from textual.widgets import Input

sys.path.insert(0, os.path.join(os.path.dirname(__file__), "..", "prompt-toolkit"))
from warm import fork_for_each_scenario


class Host(App):
    # The palette would take C-p, and belongs to the application.
    ENABLE_COMMAND_PALETTE = False

    def compose(self) -> ComposeResult:
        yield Input(placeholder="Say something")

    def on_input_submitted(self, event: Input.Submitted) -> None:
        with open(os.environ["RLCONFORM_ACCEPTED"], "a", encoding="utf-8") as accepted:
            accepted.write(event.value + "\0")
        event.input.clear()


if "RLCONFORM_WARM" in os.environ:
    fork_for_each_scenario()
Host().run()
