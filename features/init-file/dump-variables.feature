@section:init-file
Feature: dump-variables

  @req:init.dump-variables.lists @since:6.1 @command:dump-variables
  @passage:dump-variables
  Rule: dump-variables prints the variables and their values

    Scenario: Names and values are shown, and the line is kept
      Given the init file has "set comment-begin walnut"
      And the init file has '"\C-xv": dump-variables'
      When I type "oak"
      And I press "C-b C-x v"
      Then the terminal shows "comment-begin"
      And the terminal shows "walnut"
      And the terminal shows "mark-directories"
      And the line is "oa‸k"

  @req:init.dump-variables.as-init-file @since:6.1 @command:dump-variables
  @passage:dump-variables
  Rule: With an argument, dump-variables prints init-file lines

    Scenario: Each kind of variable has a set line
      Given the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set mark-directories"
      And the terminal shows "set bell-style audible"
      And the terminal shows "set completion-query-items 100"
      And the terminal shows "set editing-mode emacs"

  @req:init.dump-variables.defaults @observed @since:6.1 @command:dump-variables
  Rule: With an argument, dump-variables prints each default, and spells a boolean on or off

    Scenario: The defaults of the older variables
      Given the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set bind-tty-special-chars on"
      And the terminal shows "set completion-ignore-case off"
      And the terminal shows "set disable-completion off"
      And the terminal shows "set echo-control-characters on"
      And the terminal shows "set enable-keypad off"
      And the terminal shows "set enable-meta-key on"
      And the terminal shows "set expand-tilde off"
      And the terminal shows "set history-preserve-point off"
      And the terminal shows "set horizontal-scroll-mode off"
      And the terminal shows "set mark-directories on"
      And the terminal shows "set mark-modified-lines off"
      And the terminal shows "set mark-symlinked-directories off"
      And the terminal shows "set match-hidden-files on"
      And the terminal shows "set page-completions on"
      And the terminal shows "set print-completions-horizontally off"
      And the terminal shows "set revert-all-at-newline off"
      And the terminal shows "set show-all-if-ambiguous off"
      And the terminal shows "set show-all-if-unmodified off"
      And the terminal shows "set skip-completed-text off"
      And the terminal shows "set visible-stats off"
      And the terminal shows "set bell-style audible"
      And the terminal shows "set completion-query-items 100"
      And the terminal shows "set editing-mode emacs"
      And the terminal shows "set keymap emacs"

    @since:7.0
    Scenario: The defaults of the newer variables
      Given the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set blink-matching-paren off"
      And the terminal shows "set colored-completion-prefix off"
      And the terminal shows "set colored-stats off"
      And the terminal shows "set completion-map-case off"
      And the terminal shows "set menu-complete-display-prefix off"
      And the terminal shows "set show-mode-in-prompt off"
      And the terminal shows "set completion-display-width -1"
      And the terminal shows "set keyseq-timeout 500"

    @since:8.2
    Scenario: Bracketed paste and the active region are on by default
      Given the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set enable-active-region on"
      And the terminal shows "set enable-bracketed-paste on"

    Scenario: The defaults of the meta variables in the C locale
      Given the locale is "C"
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set convert-meta on"
      And the terminal shows "set input-meta off"
      And the terminal shows "set output-meta off"

    @since:8.2
    Scenario: The defaults of the meta variables in a UTF-8 locale
      Given the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set convert-meta off"
      And the terminal shows "set input-meta on"
      And the terminal shows "set output-meta on"

  @req:init.dump-variables.layout @observed @since:8.2 @command:dump-variables
  Rule: Booleans come first and the others after them, each in order of name, between two copies of the line

    @until:8.2
    Scenario: The whole list, as set lines
      Given the terminal is 80 columns by 60 rows
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set bind-tty-special-chars on
        set blink-matching-paren off
        set byte-oriented off
        set colored-completion-prefix off
        set colored-stats off
        set completion-ignore-case off
        set completion-map-case off
        set convert-meta off
        set disable-completion off
        set echo-control-characters on
        set enable-active-region on
        set enable-bracketed-paste on
        set enable-keypad off
        set enable-meta-key on
        set expand-tilde off
        set history-preserve-point off
        set horizontal-scroll-mode off
        set input-meta on
        set mark-directories on
        set mark-modified-lines off
        set mark-symlinked-directories off
        set match-hidden-files on
        set menu-complete-display-prefix off
        set meta-flag on
        set output-meta on
        set page-completions on
        set prefer-visible-bell on
        set print-completions-horizontally off
        set revert-all-at-newline off
        set show-all-if-ambiguous off
        set show-all-if-unmodified off
        set show-mode-in-prompt off
        set skip-completed-text off
        set visible-stats off
        set bell-style audible
        set comment-begin #
        set completion-display-width -1
        set completion-prefix-display-length 0
        set completion-query-items 100
        set editing-mode emacs
        set emacs-mode-string @
        set history-size 0
        set keymap emacs
        set keyseq-timeout 500
        set vi-cmd-mode-string (cmd)
        set vi-ins-mode-string (ins)
        >
        """

    Scenario: Without an argument each variable is a sentence
      Given the init file has '"\C-xv": dump-variables'
      When I type "oak"
      And I press "C-x v"
      Then the terminal shows these rows:
        """
        > oak
        bind-tty-special-chars is set to `on'
        blink-matching-paren is set to `off'
        """
      And the terminal shows these rows:
        """
        vi-ins-mode-string is set to `(ins)'
        > oak
        """

    Scenario Outline: Any argument asks for set lines
      Given the init file has '"\C-xv": dump-variables'
      When I press "<argument> C-x v"
      Then the terminal shows these rows:
        """
        set bell-style audible
        """

      Examples:
        | argument |
        | M-0      |
        | M-- 2    |

    Scenario: On a dumb terminal bracketed paste and the active region start off
      Given the environment variable TERM is "dumb"
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set enable-active-region off
        set enable-bracketed-paste off
        """

  @req:init.dump-variables.omissions @erratum @since:8.2 @command:dump-variables
  @passage:dump-variables
  Rule: Some variables are left out, or printed so that they would not be read back the same
    The manual says that every settable variable is printed, with an argument in a form fit for an init file. GNU
    Readline leaves out the colours of the active region and an unset isearch-terminators, prints an unlimited
    history-size as 0, which would keep no history, and does not quote strings.

    @until:8.2
    Scenario: The colours of the active region are not listed, even when set
      Given the init file:
        """
        set active-region-start-color \e[1m
        set active-region-end-color \e[0m
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set enable-active-region on"
      And the terminal does not show "active-region-start-color"
      And the terminal does not show "active-region-end-color"

    @until:8.2
    Scenario: isearch-terminators is not listed until it is set
      Given the init file has "set history-size -1"
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set history-size 0
        set keymap emacs
        """

    @until:8.2
    Scenario: An unlimited history is listed as 0
      Given the init file:
        """
        set history-size 9
        set history-size -1
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set history-size 0
        """

    Scenario: A leading blank is printed without quotes
      Given the init file has 'set comment-begin "  //"'
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set comment-begin   //
        """
