@section:history @since:8.2
Feature: Accepting a line and fetching the next

  Background:
    Given the history is "oak", "elm", "asp"

  @req:history.operate
  @passage:operate-and-get-next
  Rule: operate-and-get-next accepts the line and offers the entry after it

    @command:operate-and-get-next
    Scenario: The next line starts as the following entry
      When I press "M-< C-o"
      Then the accepted line is "oak"
      And the line is "elm"

    @command:operate-and-get-next
    Scenario: Repeating it replays a run of entries
      When I press "M-< C-o C-o C-o"
      Then the accepted lines are "oak", "elm", "asp"

    @command:operate-and-get-next
    Scenario: The offered entry can be edited
      When I press "M-< C-o C-e"
      And I type "s"
      And I press "RET"
      Then the accepted lines are "oak", "elms"

    @command:operate-and-get-next
    Scenario: An edited entry is accepted as edited, and restored
      When I press "M-< C-e"
      And I type "s"
      And I press "C-o"
      Then the accepted line is "oaks"
      And the line is "elm"
      When I press "C-p"
      Then the line is "oak"

    @command:operate-and-get-next
    Scenario: Only one line is offered
      When I press "M-< C-o RET"
      Then the accepted lines are "oak", "elm"
      And the line is "‸"

    @command:operate-and-get-next
    Scenario: It follows an entry found by an incremental search
      When I press "C-r"
      And I type "oak"
      And I press "C-o"
      Then the accepted line is "oak"
      And the line is "elm"

    @command:operate-and-get-next @variable:history-size
    Scenario: It keeps its place when a full history drops its oldest entry
      Given the init file has "set history-size 3"
      When I press "M-< C-o C-o"
      Then the accepted lines are "oak", "elm"
      And the line is "asp"
      When I press "M-<"
      Then the line is "asp"

  @req:history.operate-number @erratum @since:8.2
  @passage:operate-and-get-next
  Rule: An argument is the number of the entry to offer
    The manual says that an argument names the entry to use in place of the current line, which would offer the entry
    after it. GNU Readline accepts the current line and offers the named entry itself, counting from one.

    @command:operate-and-get-next
    Scenario Outline: Entry n is offered
      Formerly "ash‸" for "asp‸"

      When I type "fin"
      And I press "<argument> C-o"
      Then the accepted line is "fin"
      And the line is "<line>"

      Examples:
        | argument | line |
        | M-1      | oak‸ |
        | M-3      | asp‸ |

  @req:history.operate-details @observed @since:8.2
  Rule: The offer is a move in the history as it stands once the line has been added

    @command:operate-and-get-next
    Scenario: After the newest entry comes its own accepted copy
      When I press "C-p C-o"
      Then the accepted line is "asp"
      And the line is "asp‸"
      When I press "C-n"
      Then the line is "‸"

    @command:operate-and-get-next
    Scenario: After a new line nothing is offered
      When I type "fin"
      And I press "C-o"
      Then the accepted line is "fin"
      And the line is "‸"

    @command:operate-and-get-next
    Scenario: The offered entry has its edits and undo list
      When I press "C-p C-p"
      And I type "s"
      And I press "C-p C-o"
      Then the line is "elms‸"
      When I press "C-_"
      Then the line is "elm‸"

    @command:operate-and-get-next
    Scenario: A number beyond the history offers nothing
      When I type "fin"
      And I press "M-9 C-o"
      Then the accepted line is "fin"
      And the line is "‸"
      And the bell rings

    @command:operate-and-get-next
    Scenario: Zero offers the oldest entry
      When I type "fin"
      And I press "M-0 C-o"
      Then the accepted line is "fin"
      And the line is "oak‸"

  @req:history.operate-negative @observed @since:8.2
  Rule: With a negative argument no entry is offered

    Scenario: The next line is empty
      Given the history is "oak", "elm"
      When I type "asp"
      And I press "M-- C-o"
      Then the accepted line is "asp"
      And the line is "‸"
