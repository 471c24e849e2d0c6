@section:terminal
Feature: Stopping, resuming, and signals from outside

  @req:terminal.stop @observed @since:8.2
  Rule: A stopped editor leaves the terminal as a shell needs it

    Scenario: The suspend key
      When I type "oak"
      And I press "C-z"
      Then the editor is stopped
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off

    Scenario: SIGTSTP from outside
      When I type "oak"
      And I send the signal SIGTSTP
      Then the editor is stopped
      And the terminal settings are restored

  @req:terminal.resume @observed @since:8.2
  Rule: A resumed editor reads single keys again, and has its line

    Scenario: After the suspend key
      When I type "elm"
      And I press "C-z"
      Then the editor is stopped
      When I resume the editor
      And I press "C-a"
      And I type "oak "
      And I press "RET"
      Then the accepted line is "oak elm"

    Scenario: After SIGTSTP from outside
      When I type "elm"
      And I send the signal SIGTSTP
      Then the editor is stopped
      When I resume the editor
      And I press "C-a"
      And I type "oak "
      And I press "RET"
      Then the accepted line is "oak elm"

    Scenario: It can be stopped a second time
      When I type "oak"
      And I press "C-z"
      And I resume the editor
      And I press "C-z"
      Then the editor is stopped
      And the terminal settings are restored

  @req:terminal.signal.from-outside @observed @since:8.2
  Rule: A signal that ends the program first has the terminal restored

    Scenario Outline: It is sent in the middle of a line
      When I type "oak"
      And I send the signal <signal>
      Then the editor is killed by <signal>
      And the terminal settings are restored

      Examples:
        | signal  |
        | SIGINT  |
        | SIGTERM |
