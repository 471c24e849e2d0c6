@section:miscellaneous
Feature: Undo

  @req:undo.last-change
  @passage:undo @passage:essentials.undo
  Rule: undo takes back the last change to the line

    @command:undo
    Scenario Outline: Both keys bring back killed text
      When I type "oak elm"
      And I press "C-w"
      Then the line is "oak"
      When I press "<keys>"
      Then the line is "oak elm"

      Examples:
        | keys    |
        | C-_     |
        | C-x C-u |

    @command:undo
    Scenario Outline: One undo takes back one editing command
      When I type "oak elm"
      And I press "M-b <keys>"
      Then the terminal does not show "oak elm"
      When I press "C-_"
      Then the line is "oak elm"

      Examples:
        | keys  |
        | C-d   |
        | DEL   |
        | C-k   |
        | C-u   |
        | M-d   |
        | C-t   |
        | M-t   |
        | M-u   |
        | M-TAB |

    @command:undo
    Scenario: A yank is taken back
      When I type "oak elm"
      And I press "C-w C-a C-y"
      Then the line is "elm‸oak"
      When I press "C-_"
      Then the line is "oak"

    @command:undo
    Scenario: Text typed somewhere else is taken back alone
      When I type "oak"
      And I press "C-a"
      And I type "s"
      And I press "C-_"
      Then the line is "oak"

    @command:undo
    Scenario: Moving is not a change
      When I type "oak elm"
      And I press "C-w C-a C-f"
      Then the line is "o‸ak"
      When I press "C-_"
      Then the line is "oak elm"

    @since:6.1 @command:undo
    Scenario: Wide characters come back whole
      When I type "山川森"
      And I press "DEL"
      Then the line is "山川‸"
      When I press "C-_"
      Then the line is "山川森"

  @req:undo.repeated
  @passage:undo @passage:essentials.undo
  Rule: Repeating undo goes further back, as far as the empty line

    @command:undo
    Scenario: Changes are taken back newest first
      When I type "oak elm"
      And I press "C-w C-a M-u C-_"
      Then the line is "oak"
      When I press "C-_"
      Then the line is "oak elm"

    @command:undo
    Scenario: Enough undoing empties the line
      When I type "ox"
      And I press "C-t DEL C-_ C-_ C-_ C-_ C-_ C-_"
      Then the line is "‸"

  @req:undo.count @observed
  Rule: An argument repeats undo

    @command:undo
    Scenario: An argument is the number of changes
      Formerly: undo.repeated: An argument is the number of changes

      When I type "oak elm"
      And I press "C-w C-a M-u"
      Then the line is "OAK"
      When I press "M-2 C-_"
      Then the line is "oak elm"

  @req:undo.per-line
  @passage:undo
  Rule: Each line has its own changes to undo

    Scenario: A new line has nothing to undo
      When I type "oak elm"
      And I press "C-w RET C-_"
      Then the line is "‸"
      When I type "s"
      And I press "C-_"
      Then the line is "‸"

    @command:undo
    Scenario: A history line is undone only to its own text
      Given the history is "oak elm"
      When I type "ash"
      And I press "C-p C-e C-w"
      Then the line is "oak"
      When I press "C-_ C-_ C-_"
      Then the line is "oak elm"

    @command:undo
    Scenario: The changes to a line wait while another is visited
      Given the history is "asp"
      When I type "oak elm"
      And I press "C-w C-p C-n"
      Then the line is "oak"
      When I press "C-_"
      Then the line is "oak elm"

    @command:undo
    Scenario: Two history lines keep their changes apart
      Given the history is "oak elm", "asp fir"
      When I press "C-p C-e C-w C-p C-e C-w C-n C-_"
      Then the line is "asp fir"
      When I press "C-p"
      Then the line is "oak"
      When I press "C-_"
      Then the line is "oak elm"

  @req:undo.revert-line
  @passage:revert-line
  Rule: revert-line takes back every change to the line

    @command:revert-line
    Scenario: M-r empties a new line
      When I type "oak elm"
      And I press "C-w"
      And I type "ash"
      And I press "C-a M-u M-r"
      Then the line is "‸"

    @command:revert-line
    Scenario: M-r restores a history line
      Given the history is "oak elm"
      When I press "C-p C-e C-w"
      And I type "ash"
      And I press "C-a M-u M-r"
      Then the line is "oak elm"

    @command:revert-line
    Scenario: Other lines keep their changes
      Given the history is "oak elm"
      When I type "ash"
      And I press "C-p C-e C-w"
      Then the line is "oak"
      When I press "M-r"
      Then the line is "oak elm"
      When I press "C-n"
      Then the line is "ash"

    @command:revert-line
    Scenario: Editing goes on afterwards
      When I type "oak"
      And I press "M-r"
      And I type "elm"
      And I press "RET"
      Then the accepted line is "elm"

  @req:undo.revert-line-other-key @observed
  Rule: M-C-r is bound to revert-line too

    @command:revert-line
    Scenario: M-C-r empties a new line
      When I type "oak"
      And I press "M-C-r"
      Then the line is "‸"
