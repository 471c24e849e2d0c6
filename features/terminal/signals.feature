@section:terminal
Feature: Keys that send signals

  @req:terminal.signal @observed
  @passage:2.0.signals
  Rule: The terminal's signal keys keep their function

    Scenario Outline: The host does not catch the signal
      When I type "oak"
      And I press "<key>"
      Then the editor is killed by <signal>
      And no line is accepted

      Examples:
        | key         | signal  |
        | C-c         | SIGINT  |
        | C-Backslash | SIGQUIT |

    Scenario: The interrupt character is the terminal's
      Given the terminal's intr character is "C-o"
      When I type "oak"
      And I press "C-c"
      Then the editor is still running
      When I press "C-o"
      Then the editor is killed by SIGINT

    Scenario: The quit character is the terminal's
      Given the terminal's quit character is "C-o"
      When I press "C-o"
      Then the editor is killed by SIGQUIT

  @req:terminal.signal.always @observed
  Rule: A key is the terminal's exactly while it sends a signal, whatever it is bound to and whatever the editor is reading

    Scenario: A binding does not take the key from the terminal
      Formerly: terminal.signal: A binding does not take the key from the terminal

      Given the init file has '"\C-c": "elm"'
      When I press "C-c"
      Then the editor is killed by SIGINT

    Scenario Outline: A key that sends no signal can be bound
      Formerly: terminal.signal: A key that sends no signal can be bound

      Given the terminal's <special> character is "undef"
      And the init file has '<key>: "elm"'
      When I type "oak"
      And I press "<key>"
      Then the line is "oakelm‸"

      Examples:
        | special | key |
        | intr    | C-c |
        | susp    | C-z |

    Scenario Outline: The key works in the middle of a command
      Formerly: terminal.signal: The key works in the middle of a command

      Given the history is "oak"
      When I press "<keys> C-c"
      Then the editor is killed by SIGINT

      Examples:
        | keys  |
        | C-r o |
        | M-2   |
        | C-x   |

    Scenario: C-c interrupts again after a quoted key
      Formerly: terminal.signal: C-c interrupts again after a quoted key

      When I press "C-v C-a C-c"
      Then the editor is killed by SIGINT

  @req:terminal.signal.echo @since:6.1
  @passage:echo-control-characters
  Rule: echo-control-characters decides whether a signal key is echoed

    Scenario: By default it is
      When I type "oak"
      And I press "C-c"
      Then the editor is killed by SIGINT
      And the terminal shows "^C"

    @variable:echo-control-characters
    Scenario Outline: Off, it is not
      Given the init file has "set echo-control-characters off"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      And I press "<key>"
      Then the editor is killed by <signal>
      And the terminal shows "> oak"
      And the terminal does not show "^"

      Examples:
        | key         | signal  |
        | C-c         | SIGINT  |
        | C-Backslash | SIGQUIT |

  @req:terminal.signal.echo-form @observed @since:8.2
  Rule: The echo is the terminal's own character, written at the cursor, with a caret if it is a control character

    Scenario: The quit key
      When I type "oak"
      And I press "C-Backslash"
      Then the editor is killed by SIGQUIT
      And the screen is:
        """
        > oak^\
        """

    Scenario: It covers the text under the cursor
      When I type "oak elm"
      And I press "M-b C-c"
      Then the editor is killed by SIGINT
      And the screen is:
        """
        > oak ^Cm
        """

    Scenario Outline: Another interrupt character
      Given the terminal's intr character is "<key>"
      When I type "oak"
      And I press "<key>"
      Then the editor is killed by SIGINT
      And the screen is:
        """
        > oak<echo>
        """

      Examples:
        | key | echo |
        | C-o | ^O   |
        | !   | !    |

  @req:terminal.signal.suspend @observed @since:8.2
  Rule: After the suspend key, editing goes on where it was
    No shell controls the host, so the system discards the stop and the editor carries on at once, as it would after
    fg. It does not redraw the line.

    Scenario: The key is echoed
      When I type "oak"
      And I press "C-z"
      Then the screen is:
        """
        > oak^Z
        """
      And the editor is still running

    @variable:echo-control-characters
    Scenario: The echo can be turned off
      Given the init file has "set echo-control-characters off"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      And I press "C-z"
      Then the screen is:
        """
        > oak
        """

    Scenario: The text and point are kept
      When I type "oak ash"
      And I press "M-b C-z"
      And I type "elm "
      And I press "RET"
      Then the accepted line is "oak elm ash"

    @command:backward-char
    Scenario: Keys are read one by one again
      When I type "oak"
      And I press "C-z C-b C-l"
      Then the screen is:
        """
        > oa‸k
        """

    Scenario: An argument is kept
      When I press "M-3 C-z x RET"
      Then the accepted line is "xxx"

    Scenario: The terminal's modes are on again
      Given the init file has "set enable-keypad on"
      When I press "C-z"
      Then the terminal mode "bracketed paste" is on
      And the terminal mode "application keypad" is on
