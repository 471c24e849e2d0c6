@section:init-file
Feature: Reading back what the init file set

  @req:init.read-back.described @since:6.1 @command:dump-variables
  @passage:dump-variables
  Rule: dump-variables shows the value that a variable was set to

    Scenario Outline: A value other than the default
      Given the init file:
        """
        set <variable> <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set <variable> <value>"

      Examples:
        | variable                         | value   |
        | bell-style                       | visible |
        | comment-begin                    | //      |
        | completion-prefix-display-length | 3       |
        | completion-query-items           | 25      |
        | history-size                     | 25      |

      @since:7.0
      Examples:
        | variable                 | value |
        | completion-display-width | 40    |
        | emacs-mode-string        | leaf  |
        | keyseq-timeout           | 250   |
        | vi-cmd-mode-string       | bud   |
        | vi-ins-mode-string       | twig  |

  @req:init.read-back.booleans @observed @since:6.1 @command:dump-variables
  Rule: dump-variables shows a boolean that was set as on or off

    Scenario Outline: A value other than the default
      Formerly: init.read-back.described: A value other than the default

      Given the init file:
        """
        set <variable> <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows "set <variable> <value>"

      Examples:
        | variable                       | value |
        | bind-tty-special-chars         | off   |
        | completion-ignore-case         | on    |
        | convert-meta                   | on    |
        | disable-completion             | on    |
        | echo-control-characters        | off   |
        | enable-keypad                  | on    |
        | enable-meta-key                | off   |
        | expand-tilde                   | on    |
        | history-preserve-point         | on    |
        | horizontal-scroll-mode         | on    |
        | input-meta                     | off   |
        | mark-directories               | off   |
        | mark-modified-lines            | on    |
        | mark-symlinked-directories     | on    |
        | match-hidden-files             | off   |
        | meta-flag                      | off   |
        | output-meta                    | off   |
        | page-completions               | off   |
        | print-completions-horizontally | on    |
        | revert-all-at-newline          | on    |
        | show-all-if-ambiguous          | on    |
        | show-all-if-unmodified         | on    |
        | skip-completed-text            | on    |
        | visible-stats                  | on    |

      @since:7.0
      Examples:
        | variable                     | value |
        | blink-matching-paren         | on    |
        | colored-completion-prefix    | on    |
        | colored-stats                | on    |
        | completion-map-case          | on    |
        | enable-bracketed-paste       | off   |
        | menu-complete-display-prefix | on    |
        | show-mode-in-prompt          | on    |

      @since:8.2
      Examples:
        | variable             | value |
        | enable-active-region | off   |

  @req:init.read-back.undescribed @observed @since:8.2 @command:dump-variables
  Rule: Two variables that the manual does not describe can be set too

    @variable:byte-oriented
    Scenario: byte-oriented
      Given the init file has "set byte-oriented on"
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set byte-oriented on
        """

    @variable:prefer-visible-bell
    Scenario: prefer-visible-bell
      Given the init file has "set prefer-visible-bell off"
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set prefer-visible-bell off
        """
