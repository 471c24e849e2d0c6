"""Work that a warm host does once, and each of its children would otherwise repeat. None of it changes behaviour."""

import asyncio
import io
import string

from prompt_toolkit import Application, PromptSession
from prompt_toolkit.data_structures import Size
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.keys import Keys
from prompt_toolkit.output.vt100 import Vt100_Output

COMMON_KEYS = [
    *string.ascii_lowercase,
    *string.digits,
    " ",
    *(Keys(f"c-{letter}") for letter in string.ascii_lowercase),
    Keys.Escape,
    Keys.CPRResponse,
]


def rehearse() -> None:
    """Edits in a session that is thrown away, so that Python loads the late modules and specialises its code."""
    output = Vt100_Output(io.StringIO(), lambda: Size(rows=24, columns=80), enable_cpr=False)
    loop = asyncio.new_event_loop()
    asyncio.set_event_loop(loop)
    with create_pipe_input() as keyboard:
        session: PromptSession[str] = PromptSession(input=keyboard, output=output)
        for _ in range(5):
            keyboard.send_text("oak elm\r")
            session.prompt()
    # Children would share this loop's descriptors with each other.
    asyncio.set_event_loop(None)
    loop.close()


def fill_caches(application: Application[str]) -> None:
    """The first use of a style merges all the styles, and the first use of a key goes through all the bindings."""
    application.renderer.style.get_attrs_for_style_str("")
    bindings = application.key_processor._bindings
    for key in COMMON_KEYS:
        bindings.get_bindings_for_keys((key,))
        bindings.get_bindings_starting_with_keys((key,))
