"""Work that a warm host does once, and each of its children would otherwise repeat. None of it changes behaviour."""

import asyncio
import io

from prompt_toolkit import Application, PromptSession
from prompt_toolkit.data_structures import Size
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output.vt100 import Vt100_Output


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
    """The first use of a style merges all the styles."""
    application.renderer.style.get_attrs_for_style_str("")
