# Binds the keys that RLCONFORM_BINDINGS names.

function command_for --argument-names name
    switch $name
        case accept-line; echo execute
        case abort; echo cancel
        case history-search-backward; echo history-prefix-search-backward
        case history-search-forward; echo history-prefix-search-forward
        case history-substring-search-backward history-substr-search-backward; echo history-search-backward
        case history-substring-search-forward history-substr-search-forward; echo history-search-forward
        case previous-history; echo up-or-search
        case next-history; echo down-or-search
        case previous-screen-line; echo up-line
        case next-screen-line; echo down-line
        case redraw-current-line; echo repaint
        case reverse-search-history; echo history-pager
        case set-mark; echo begin-selection
        case exchange-point-and-mark; echo swap-selection-start-stop
        case kill-region; echo kill-selection
        case unix-filename-rubout; echo backward-kill-path-component
        case unix-line-discard; echo backward-kill-line
        case unix-word-rubout; echo backward-kill-bigword
        case yank-last-arg; echo history-last-token-search-backward
        case '*'; bind --function-names | string match -- $name
    end
end

# The names of the keys whose bytes these are. fish takes an escape sequence as it is.
function key_names --argument-names hex
    for key in (string match --all --regex '1b(?:5b|4f).+|(?:1b)?(?:[c-f].(?:[89ab].)+|..)' $hex)
        switch $key
            case 1b5b'*' 1b4f'*'; printf %b (string replace --all --regex '..' '\\\\x$0' $key); return
            case 1b; echo escape
            case 1b'*'; echo alt-(key_names (string sub --start 3 $key))
            case 09; echo tab
            case 0d; echo enter
            case 7f; echo backspace
            case 00; echo ctrl-space
            case 20; echo space
            case 2c; echo comma
            case 2d; echo minus
            case 1c 1d 1e 1f; printf 'ctrl-%b\n' \\(math --base octal 0x$key + 64)
            case 0'*' 1'*'; printf 'ctrl-%b\n' \\(math --base octal 0x$key + 96)
            case '*'; printf '%b\n' (string replace --all --regex '..' '\\\\x$0' $key)
        end
    end
end

while read keymap hex name
    # The mode `default` is both emacs mode and vi's command mode.
    test $keymap = emacs; and test "$RLCONFORM_MODE" = vi; and continue
    test $keymap = vi-command; and test "$RLCONFORM_MODE" != vi; and continue
    set --local mode (test $keymap = vi-insert; and echo insert; or echo default)
    set --local command (command_for $name); and bind --mode $mode -- (key_names $hex | string join ,) $command
end <$RLCONFORM_BINDINGS
