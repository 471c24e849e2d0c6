@section:terminal
Feature: Terminals that offer more than plain keys

  GNU Readline asks for no key protocol, no mouse and no focus. An editor may ask for any of them, and must then
  understand what it gets and turn it off again.

  @req:terminal.key-protocol @observed @since:8.2
  Rule: Keys do the same on a terminal that speaks the kitty keyboard protocol

    Background:
      Given the terminal speaks the kitty keyboard protocol

    Scenario: Capitals and punctuation
      When I type "Oak_Elm: 12%"
      Then the line is "Oak_Elm: 12%‸"

    Scenario: Moving, rubbing out and accepting
      When I type "oaks"
      And I press a key that moves back
      And I press a key that rubs out
      Then the line is "oa‸s"
      When I press "RET"
      Then the accepted line is "oas"

    Scenario: A control key
      When I type "oak"
      And I press a key that kills the word
      And I type "elm"
      Then the line is "elm‸"

    Scenario: A meta key
      When I type "oak elm"
      And I press "M-b"
      Then the line is "oak ‸elm"

    Scenario: ESC in vi mode
      Given the editor is in vi mode
      When I type "oak elm"
      And I press "ESC 0"
      Then the line is "‸oak elm"

  @req:terminal.modified-return @observed @since:8.2
  Rule: RET with Shift or Control leaves no part of an escape sequence on the screen

    Whether it accepts the line, as it does in GNU Readline, is left to an editor that can tell it from RET.

    Scenario Outline: Editing goes on after it
      Given the terminal speaks the kitty keyboard protocol
      When I type "oak"
      And I press "<key>"
      And I type "elms"
      And I press a key that rubs out
      Then the terminal shows "elm‸"
      And the terminal does not show "13"

      Examples:
        | key   |
        | S-RET |
        | C-RET |

  @req:terminal.pointing @observed @since:8.2
  Rule: The mouse and the focus do not change the text

    Scenario: A click and the wheel
      When I type "oak elm"
      And I click column 5 of row 1
      And I turn the wheel up
      And I turn the wheel down
      Then the line is "oak elm"

    Scenario: Going to another window and back
      When I type "oak"
      And the terminal loses the focus
      And the terminal gains the focus
      And I type " elm"
      Then the line is "oak elm‸"

    Scenario: A report of the focus that another program asked for
      When I type "oak"
      And the terminal sends "{ESC}[I"
      And I type " elm"
      Then the line is "oak elm‸"

  @req:terminal.modes-off @observed @since:8.2
  Rule: The shell gets a terminal with no key protocol, no reports and its own screen

    Scenario: At the end of input on an xterm
      When I press a key that ends the input
      Then the input ends
      And the terminal mode "key protocol" is off
      And the terminal mode "mouse reports" is off
      And the terminal mode "focus reports" is off
      And the terminal mode "alternate screen" is off

    Scenario: At the end of input with the kitty protocol, after a line
      Given the terminal speaks the kitty keyboard protocol
      When I type "oak"
      And I press "RET"
      And I press a key that ends the input
      Then the input ends
      And the terminal mode "key protocol" is off

    Scenario: After an interrupt
      Given the terminal speaks the kitty keyboard protocol
      When I type "oak"
      And I press "C-c"
      Then the editor is killed by SIGINT
      And the terminal mode "key protocol" is off
      And the terminal mode "mouse reports" is off
      And the terminal mode "focus reports" is off
      And the terminal mode "alternate screen" is off
