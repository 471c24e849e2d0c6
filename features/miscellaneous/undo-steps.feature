@section:miscellaneous
Feature: The steps of undo

  @req:undo.typing @observed @since:8.2
  Rule: Characters typed side by side are undone together, twenty at most

    @command:undo
    Scenario: A short run goes at once, blanks and all
      When I type "oak elm ash"
      And I press "C-_"
      Then the line is "‸"

    @command:undo
    Scenario: Twenty characters go at once
      When I type "abcdefghijklmnopqrst"
      And I press "C-_"
      Then the line is "‸"

    @command:undo
    Scenario: The twenty-first starts a new step
      When I type "abcdefghijklmnopqrstu"
      And I press "C-_"
      Then the line is "abcdefghijklmnopqrst‸"

    @command:undo
    Scenario: A long run goes in twenties counted from its start
      When I type "robins and wrens sing in the hedge all day long"
      And I press "C-_"
      Then the line is "robins and wrens sing in the hedge all d‸"
      When I press "C-_"
      Then the line is "robins and wrens sin‸"

    @command:undo
    Scenario: Moving away and back does not end the run
      When I type "oak"
      And I press "C-a C-e"
      And I type "s"
      And I press "C-_"
      Then the line is "‸"

    @command:undo
    Scenario: A deletion ends the run
      When I type "oaks"
      And I press "DEL"
      And I type " elm"
      And I press "C-_"
      Then the line is "oak‸"

    @command:undo
    Scenario: A character of several bytes starts a new step
      When I type "cafés"
      And I press "C-_"
      Then the line is "caf‸"

    @command:undo
    Scenario: A repeated character is a step of its own
      When I type "oak"
      And I press "M-3 x C-_"
      Then the line is "oak‸"

    @command:undo
    Scenario: Typing after a yank joins it
      When I type "oak"
      And I press "C-u"
      And I type "elm "
      And I press "C-y"
      And I type "s"
      And I press "C-_"
      Then the line is "elm ‸"

    @command:undo
    Scenario: A yank of one character joins the typing before it
      When I type "s"
      And I press "C-u"
      And I type "oak"
      And I press "C-y C-_"
      Then the line is "‸"

  @req:undo.commands @observed @since:8.2
  Rule: Every other command is a step of its own

    @command:undo
    Scenario: Deleted characters come back one at a time
      When I type "walnut"
      And I press "DEL DEL DEL C-_"
      Then the line is "waln‸"

    @command:undo
    Scenario: Characters deleted with an argument come back together
      When I type "walnut"
      And I press "M-3 DEL"
      Then the line is "wal‸"
      When I press "C-_"
      Then the line is "walnut‸"

    @command:undo
    Scenario: Joined kills come back one at a time
      When I type "oak elm ash"
      And I press "C-w C-w C-_"
      Then the line is "oak elm ‸"

    @command:undo
    Scenario: yank-pop takes two steps
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y M-y C-_"
      Then the line is "‸"
      When I press "C-_"
      Then the line is "elm‸"

    @command:undo @command:overwrite-mode
    Scenario: Overwritten characters come back one at a time
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "fir"
      And I press "C-_"
      Then the line is "fik"

    @command:undo
    Scenario: A change of case that changed nothing is still a step
      When I type "OAK"
      And I press "C-a"
      And I press "M-u C-_"
      Then the line is "OAK"
      When I press "C-_"
      Then the line is "‸"

    @command:undo
    Scenario: An undo cannot be undone
      When I type "oak elm"
      And I press "C-w C-_ C-e C-_"
      Then the line is "‸"

    @command:undo
    Scenario: The kill ring keeps text whose kill was undone
      When I type "oak elm"
      And I press "C-w C-_ C-y"
      Then the line is "oak elmelm‸"

  @req:undo.cursor @observed @since:8.2
  Rule: undo leaves the cursor after restored text, or where removed text began

    @command:undo
    Scenario Outline: The cursor follows text restored by an undo
      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f C-f"
      And I press "<keys> C-a C-_"
      Then the line is "<line>"

      Examples:
        | keys | line         |
        | C-d  | oak e‸lm ash |
        | M-d  | oak elm‸ ash |
        | C-w  | oak ‸elm ash |
        | M-u  | oak elm‸ ash |
        | C-t  | oak ‸elm ash |
        | M-t  | oak elm‸ ash |

    @command:undo
    Scenario: The cursor goes to where typing began
      When I type "oak ash"
      And I press "C-b C-b C-b"
      And I type "elm "
      And I press "C-e C-_"
      Then the line is "oak ‸ash"

  @req:undo.nothing-left @observed @since:8.2
  Rule: With nothing to undo, the bell rings

    Scenario Outline: The bell rings on an untouched line
      When I press "<key>"
      Then the line is "‸"
      And the bell rings
      When I type "oak"
      And I press "<key>"
      Then the line is "‸"
      And the bell does not ring

      Examples:
        | key |
        | C-_ |
        | M-r |

    @command:undo
    Scenario: Too large an argument undoes everything and rings
      When I type "oak elm"
      And I press "C-w M-9 C-_"
      Then the line is "‸"
      And the bell rings

    Scenario: A count below one undoes nothing
      When I type "oak"
      And I press "M-0 C-_ M-- C-_"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-_"
      Then the line is "‸"

    @command:revert-line
    Scenario: revert-line cannot be undone
      When I type "oak"
      And I press "M-r"
      Then the line is "‸"
      When I press "C-_"
      Then the line is "‸"
      And the bell rings
