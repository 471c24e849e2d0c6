"""A warm host with a tiny editor, which knows RET and DEL, ends at C-d, and exits with status 3 at C-x."""

import os
import sys
import tty

from warm import fork_for_each_scenario

if "RLCONFORM_WARM" in os.environ:
    fork_for_each_scenario()
    start = b"warm"
else:
    start = b"new"

prompt = os.environb[b"RLCONFORM_PROMPT"]
line = b""
tty.setraw(0)
while True:
    os.write(1, b"\r" + prompt + line + b"\x1b[K")
    key = os.read(0, 1)
    if key in (b"", b"\x04"):
        break
    if key == b"\x18":
        sys.exit(3)
    if key == b"\r":
        with open(os.environ["RLCONFORM_ACCEPTED"], "ab") as accepted:
            accepted.write(line + b"\0")
        os.write(1, b"\r\n")
        line = b""
    elif key == b"\x7f":
        line = line[:-1]
    else:
        line += start if key == b"?" else key
