@section:display
Feature: What the terminal can do

  @req:display.keypad @since:6.1
  @passage:enable-keypad
  Rule: enable-keypad turns the application keypad on

    Scenario: It is off by default
      When I type "oak"
      Then the terminal mode "application keypad" is off

    @variable:enable-keypad
    Scenario: It is on for every line
      Given the init file has "set enable-keypad on"
      Then the terminal mode "application keypad" is on
      When I press "RET"
      Then the terminal mode "application keypad" is on

  @req:display.keypad.arrows @observed
  Rule: The arrow keys work with the application keypad on

    @since:6.1 @variable:enable-keypad
    Scenario: The arrow keys of that mode work
      Formerly: display.keypad: The arrow keys of that mode work

      Given the init file has "set enable-keypad on"
      When I type "oak"
      And the terminal sends "{ESC}OD"
      Then the terminal mode "application keypad" is on
      And the line is "oa‸k"

  @req:display.meta-key @since:6.1
  @passage:enable-meta-key
  Rule: enable-meta-key turns on the meta key only of a terminal that claims one

    Scenario: A VT100 is left alone
      Given the environment variable TERM is "vt100"
      And the init file has "set enable-meta-key on"
      When I type "oak"
      Then the terminal mode "eight-bit meta" is off

    Scenario: With the variable off, ESC still stands for meta
      Given the init file has "set enable-meta-key off"
      When I type "oak elm"
      And I press "M-b"
      Then the line is "oak ‸elm"
      And the terminal mode "eight-bit meta" is off

  @req:display.meta-key.never @erratum @since:8.2
  @passage:enable-meta-key
  Rule: The meta key is never turned on
    The manual says that enable-meta-key makes Readline try to turn on a meta key that the terminal claims. GNU
    Readline sends nothing to an xterm, which claims one, and only keeps the value.

    Scenario: An xterm is left alone
      Given the init file has "set enable-meta-key on"
      When I type "oak"
      Then the terminal mode "eight-bit meta" is off
      When I press "RET"
      Then the accepted line is "oak"
      And the terminal mode "eight-bit meta" is off

    @variable:enable-meta-key
    Scenario: The value shows only in a dump
      Given the init file has "set enable-meta-key off"
      And "C-o" is bound to dump-variables
      When I press "M-1 C-o"
      Then the terminal shows "set enable-meta-key off"

  @req:display.dumb @observed @since:8.2
  Rule: A dumb or unknown terminal is drawn on with text, backspaces and carriage returns alone

    Scenario: An insertion writes the rest of the line again
      Given the environment variable TERM is "dumb"
      When I type "oak"
      And I press "C-b C-b"
      And I type "x"
      Then the line is "ox‸ak"

    Scenario: Killed text is covered with blanks
      Given the environment variable TERM is "dumb"
      When I type "oak elm"
      And I press "M-b C-k"
      Then the line is "oak ‸"

    Scenario Outline: A long line scrolls sideways
      Given the environment variable TERM is "<type>"
      And the terminal is 20 columns by 5 rows
      When I type "abcdefghijklmnopq"
      Then the screen is:
        """
        <ghijklmnopq‸
        """

      Examples:
        | type             |
        | dumb             |
        | no-such-terminal |

    Scenario: clear-screen draws the line again in the next row
      Given the environment variable TERM is "dumb"
      When I type "oak"
      And I press "C-b C-l"
      Then the screen is:
        """
        > oak
        > oa‸k
        """

    Scenario: Bracketed paste is not asked for
      Given the environment variable TERM is "dumb"
      When I type "oak"
      Then the terminal mode "bracketed paste" is off

    Scenario: A search match is not highlighted
      Given the environment variable TERM is "dumb"
      And the history is "oak elm"
      When I press "C-r"
      And I type "elm"
      Then the terminal shows "oak ‸elm"
      And nothing is highlighted
