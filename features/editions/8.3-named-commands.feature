@since:8.3
Feature: Running a command by its name, in 8.3

  @req:named.run @section:miscellaneous @command:execute-named-command
  @passage:execute-named-command
  Rule: M-x reads the name of a command and runs it

    Scenario: A motion
      When I type "oak elm"
      And I press "M-x"
      And I type "beginning-of-line"
      And I press "RET"
      Then the line is "‸oak elm"
      And no line is accepted

    Scenario: A command that has no key
      When I type "oak elm"
      And I press "M-b M-x"
      And I type "kill-whole-line"
      And I press "RET"
      And I type "ash"
      Then the line is "ash‸"
      And no line is accepted

    Scenario: A command that reads a key of its own
      When I type "oak elm"
      And I press "M-x"
      And I type "character-search-backward"
      And I press "RET"
      And I type "k"
      Then the line is "oa‸k elm"

    Scenario: Accepting the line
      When I type "oak"
      And I press "M-x"
      And I type "accept-line"
      And I press "RET"
      Then the accepted line is "oak"

    Scenario: On another key
      Given "C-o" is bound to execute-named-command
      When I type "oak elm"
      And I press "C-o"
      And I type "backward-word"
      And I press "RET"
      Then the line is "oak ‸elm"

  @req:named.argument @section:miscellaneous @command:execute-named-command
  @passage:execute-named-command
  Rule: A numeric argument is passed on to the command

    Scenario: A count
      When I type "oak elm"
      And I press "C-a M-4 M-x"
      And I type "delete-char"
      And I press "RET"
      Then the line is "‸elm"

    Scenario: A negative argument
      When I type "oak elm"
      And I press "M-b M-- M-x"
      And I type "kill-line"
      And I press "RET"
      Then the line is "‸elm"

  @req:named.as-if-typed @section:miscellaneous @command:execute-named-command
  @passage:execute-named-command
  Rule: The command acts as if its own key had been typed

    Scenario: Its kill joins the one before
      When I type "oak elm asp"
      And I press "C-w M-x"
      And I type "backward-kill-word"
      And I press "RET"
      And I type "fir "
      And I press "C-y"
      Then the line is "oak fir elm asp‸"

    Scenario: It finds the mark where it was
      When I type "oak elm"
      And I press "M-b C-@ C-a M-x"
      And I type "exchange-point-and-mark"
      And I press "RET"
      Then the line is "oak ‸elm"

    Scenario: It finds the changes that there are to undo
      When I type "oak elm"
      And I press "C-w M-x"
      And I type "undo"
      And I press "RET C-e"
      Then the line is "oak elm‸"

    Scenario: It finds the history position where it was
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "C-p M-x"
      And I type "previous-history"
      And I press "RET C-e"
      Then the line is "reed plum‸"

  @req:named.reading @section:miscellaneous @observed @command:execute-named-command
  @passage:execute-named-command
  Rule: The name is read in place of the line, after an exclamation mark

    Scenario: While it is typed
      When I type "oak"
      And I press "M-x"
      And I type "yank"
      Then the line is "!yank‸"

    Scenario: Its case does not matter
      When I type "oak"
      And I press "M-x"
      And I type "BACKWARD-Char"
      And I press "RET"
      Then the line is "oa‸k"

    Scenario: DEL corrects it
      When I type "oak"
      And I press "M-x"
      And I type "backward-chat"
      And I press "DEL"
      And I type "r"
      And I press "RET"
      Then the line is "oa‸k"

    Scenario: An unknown name rings
      When I type "oak"
      And I press "C-b M-x"
      And I type "birch"
      And I press "RET"
      Then the line is "oa‸k"
      And the bell rings

    Scenario: An empty name does nothing
      When I type "oak"
      And I press "C-b M-x RET"
      Then the line is "oa‸k"
      And the bell does not ring
      And no line is accepted

    Scenario: C-g gives up
      When I type "oak"
      And I press "C-b M-x"
      And I type "yank"
      And I press "C-g"
      Then the bell rings
      When I type "r"
      Then the line is "oar‸k"

    Scenario: So does DEL with no name left
      When I type "oak"
      And I press "C-b M-x"
      And I type "y"
      Then the terminal does not show "oa"
      When I press "DEL DEL"
      And I type "r"
      Then the line is "oar‸k"

  @req:named.completing @section:miscellaneous @observed @command:execute-named-command
  @passage:execute-named-command
  Rule: TAB and SPC complete the name

    Scenario: A single match
      When I press "M-x"
      And I type "beginning-of-l"
      And I press "TAB"
      Then the line is "!beginning-of-line‸"

    Scenario: What several have in common
      When I press "M-x"
      And I type "beg"
      And I press "SPC"
      Then the line is "!beginning-of-‸"
      And the bell does not ring

    Scenario: With nothing to add they are listed
      When I press "M-x"
      And I type "beg"
      And I press "TAB TAB"
      Then the terminal shows these rows:
        """
        beginning-of-history  beginning-of-line
        > !beginning-of-
        """

    Scenario: No match rings
      When I press "M-x"
      And I type "birch"
      And I press "TAB"
      Then the line is "!birch‸"
      And the bell rings
