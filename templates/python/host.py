# A host: the loop around the editor under test. It prints nothing of its own and never helps the editor.
# Python's readline module stands in here, so that the set-up runs at once. Put your editor in its place.
import os
import readline
import sys

# The host runs in an empty folder. This lets it import your editor from the root of the project.
sys.path.insert(0, os.path.dirname(os.path.dirname(os.path.abspath(__file__))))


def lines_of(variable):
    with open(os.environ[variable], encoding="utf-8", errors="surrogateescape", newline="\n") as file:
        return file.read().split("\n")[:-1]


def complete(word, index):
    matches = [candidate for candidate in lines_of("RLCONFORM_WORDS") if candidate.startswith(word)]
    return matches[index] if index < len(matches) else None


# Without RLCONFORM_WORDS an editor completes file names, if it can. INPUTRC names its init file.
if "RLCONFORM_WORDS" in os.environ:
    readline.set_completer(complete)
readline.parse_and_bind("tab: complete")
readline.set_auto_history(False)
for entry in lines_of("RLCONFORM_HISTORY"):
    readline.add_history(entry)

while True:
    try:
        # Bytes 1 and 2 bracket the invisible parts of the prompt.
        line = input(os.environ["RLCONFORM_PROMPT"])
    except EOFError:
        break
    with open(os.environ["RLCONFORM_ACCEPTED"], "ab") as accepted:
        accepted.write(os.fsencode(line) + b"\0")
    if line:
        readline.add_history(line)
