@section:terminal
Feature: Leaving the terminal as it was

  @req:terminal.restore @observed @since:8.2
  Rule: However the editor ends, the terminal gets its settings back and its modes are turned off

    Scenario: At the end of input
      Given the init file has "set enable-keypad on"
      When I press "C-d"
      Then the input ends
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off
      And the terminal mode "application keypad" is off

    Scenario Outline: On a signal
      Given the init file has "set enable-keypad on"
      When I type "oak"
      And I press "<key>"
      Then the editor is killed by <signal>
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off
      And the terminal mode "application keypad" is off

      Examples:
        | key         | signal  |
        | C-c         | SIGINT  |
        | C-Backslash | SIGQUIT |

    Scenario: After several lines
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET C-d"
      Then the input ends
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off

    Scenario: After a suspension
      When I press "C-z C-d"
      Then the input ends
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off

    Scenario: After a quoted signal key
      When I press "C-v C-c RET C-d"
      Then the input ends
      And the terminal settings are restored

    Scenario: On an interrupt during a search
      Given the history is "oak"
      When I press "C-r o C-c"
      Then the editor is killed by SIGINT
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off

    Scenario: On an interrupt during a paste
      When the terminal sends "{ESC}[200~oak"
      And I press "C-c"
      Then the editor is killed by SIGINT
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off

    Scenario: On an interrupt in vi command mode
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC h C-c"
      Then the editor is killed by SIGINT
      And the terminal settings are restored

    Scenario: On a dumb terminal
      Given the environment variable TERM is "dumb"
      When I press "C-d"
      Then the input ends
      And the terminal settings are restored

  @req:terminal.restore.end-of-input @observed @since:8.2
  Rule: At the end of input the cursor goes to a new row only if bracketed paste was on

    Scenario: With bracketed paste
      When I press "C-d"
      Then the input ends
      And the screen is:
        """
        >
        ‸
        """

    @variable:enable-bracketed-paste
    Scenario: Without it
      Given the init file has "set enable-bracketed-paste off", '"\C-o": "o"'
      When I press "C-o"
      Then the line is "o‸"
      When I press "DEL C-d"
      Then the input ends
      And the screen is:
        """
        > ‸
        """
