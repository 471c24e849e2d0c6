# fish's interactive shell behind the host contract. Its `read` command would be simpler, but has no history.

# With a few fixed programs and no completion scripts, what fish suggests is the same on every machine.
# Nor does it find the Python with which it would read every manual page at its first start.
set PATH $FISH_TOOLS
set fish_complete_path
set fish_greeting

function fish_prompt
    string replace --all --regex '[\x01\x02]' '' -- $RLCONFORM_PROMPT
end

if set -q RLCONFORM_HISTORY_NUL
    while read --null entry; history append -- $entry; end <$RLCONFORM_HISTORY_NUL
else
    while read entry; history append -- $entry; end <$RLCONFORM_HISTORY
end

if test "$RLCONFORM_MODE" = vi
    set fish_key_bindings fish_vi_key_bindings
end

if set -q RLCONFORM_WORDS
    set words (string split \n <$RLCONFORM_WORDS)
    complete --command '*' --no-files --arguments '$words'
end

if set -q RLCONFORM_BINDINGS
    source (status dirname)/bindings.fish
end

# fish tells of a line just before it runs it. This handler never returns, so the line never runs:
# it reads the next lines in an inner loop of the same shell, which shares the history and the kill ring.
function record_line --on-event fish_preexec
    printf '%s\0' $argv >>$RLCONFORM_ACCEPTED
    set --erase --global was_prompted
    set --global depth (math "0$depth" + 1)
    # At 128 levels fish would refuse to call the handler, and run the line.
    test $depth -lt 100; and source -
    exec /bin/sh -c :
end

# Of an empty line it tells only by prompting again.
function record_empty_line --on-event fish_prompt
    set -q was_prompted; and printf '\0' >>$RLCONFORM_ACCEPTED
    set --global was_prompted
end
