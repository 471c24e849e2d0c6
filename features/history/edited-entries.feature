@section:history @since:6.1
Feature: Edited history entries

  Background:
    Given the history is "oak", "elm", "asp"

  @req:history.edits-kept
  @passage:revert-all-at-newline
  Rule: An entry keeps its edits when it is left

    Scenario Outline: The edit is there after leaving by any command
      Formerly "ash" for "asp"

      When I press "C-p C-p C-e"
      And I type "s"
      And I press "<away>"
      Then the line is "<other>"
      When I press "<back>"
      Then the line is "elms"

      @command:previous-history
      Examples:
        | away | other | back |
        | C-p  | oak   | C-n  |
        | C-n  | asp   | C-p  |

      @command:beginning-of-history
      Examples:
        | away | other | back |
        | M-<  | oak   | C-n  |

      @command:end-of-history
      Examples:
        | away | other | back    |
        | M->  | ‸     | C-p C-p |

    @command:previous-history @command:next-history
    Scenario: Several entries hold edits at once
      When I press "C-p C-e"
      And I type "1"
      And I press "C-p C-e"
      And I type "2"
      And I press "C-p C-e"
      And I type "3"
      And I press "C-n"
      Then the line is "elm2"
      When I press "C-n"
      Then the line is "asp1"
      When I press "C-p C-p"
      Then the line is "oak3"

    @command:previous-history
    Scenario: An emptied entry stays in its place
      When I press "C-p C-p C-e C-u C-n C-p"
      Then the line is "‸"
      When I press "C-p"
      Then the line is "oak"

    @command:previous-history
    Scenario: A failed move past the oldest entry keeps its edit
      When I press "C-p C-p C-p C-e"
      And I type "s"
      And I press "C-p"
      Then the line is "oaks"
      When I press "C-n C-p"
      Then the line is "oaks"

  @req:history.edits-jumped @observed
  Rule: A move with a count leaves the entries on its way as they are

    @command:previous-history
    Scenario: Jumping over an edited entry leaves it alone
      Formerly: history.edits-kept: Jumping over an edited entry leaves it alone

      When I press "C-p C-p C-e"
      And I type "s"
      And I press "M-> M-3 C-p C-n"
      Then the line is "elms"

  @req:history.edits-undo
  @passage:undo @passage:revert-all-at-newline
  Rule: Each entry has its own undo list

    @command:undo
    Scenario: An edit is undone on a later visit
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-n"
      Then the line is "aspy"
      When I press "C-_"
      Then the line is "asp"

    @command:undo
    Scenario: Undo changes only the entry on show
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-e"
      And I type "s"
      And I press "C-n C-_"
      Then the line is "asp"
      When I press "C-p"
      Then the line is "elms"

    Scenario: Undo on an untouched entry does not reach another entry's edit
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-_"
      Then the line is "elm"
      When I press "C-n"
      Then the line is "aspy"
      When I press "C-_"
      Then the line is "asp"

    @command:revert-line
    Scenario: revert-line takes back the edits of every visit
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-n C-a C-d M-r"
      Then the line is "asp"

    @command:revert-line
    Scenario: A reverted entry stays reverted
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-n M-r C-p C-n"
      Then the line is "asp"

    @command:undo
    Scenario: An entry can be edited afresh after an undo
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-n C-_ C-e"
      And I type "e"
      And I press "C-p C-n"
      Then the line is "aspe"
      When I press "C-_"
      Then the line is "asp"

  @req:history.edits-outlive-line
  @passage:revert-all-at-newline
  Rule: By default, edits to entries and their undo lists outlast the accepting of another line

    @command:previous-history
    Scenario: After a new line is accepted
      When I press "C-p C-e"
      And I type "y"
      And I press "C-n"
      And I type "fin"
      And I press "RET C-p C-p"
      Then the line is "aspy"

    @command:previous-history
    Scenario: After another edited entry is accepted
      When I press "C-p C-e"
      And I type "y"
      And I press "C-p C-e"
      And I type "s"
      And I press "RET C-p C-p"
      Then the line is "aspy"
      When I press "C-p"
      Then the line is "elm"

    @command:undo
    Scenario: The edit can still be undone two lines later
      When I press "C-p C-e"
      And I type "y"
      And I press "C-n RET RET C-p"
      Then the line is "aspy"
      When I press "C-_"
      Then the line is "asp"

    @command:revert-line
    Scenario: An emptied entry can still be reverted
      When I press "C-p C-e C-u C-n RET C-p"
      Then the line is "‸"
      When I press "M-r"
      Then the line is "asp"

  @req:history.revert-all
  @passage:revert-all-at-newline
  Rule: With revert-all-at-newline, accepting a line undoes the edits of every entry

    Background:
      Given the init file has "set revert-all-at-newline on"

    @variable:revert-all-at-newline
    Scenario: Accepting a new line reverts an entry
      When I press "C-p C-e"
      And I type "y"
      And I press "C-n"
      Then the line is "‸"
      When I type "fin"
      And I press "RET C-p C-p"
      Then the line is "asp"

    @variable:revert-all-at-newline
    Scenario: Accepting an empty line reverts an emptied entry
      When I press "C-p C-e C-u"
      Then the line is "‸"
      When I press "C-n"
      And I type "x"
      And I press "C-p"
      Then the line is "‸"
      When I press "C-n C-e DEL RET C-p"
      Then the line is "asp"

    @variable:revert-all-at-newline
    Scenario: Entries on both sides of the accepted one are reverted
      When I press "C-p C-e"
      And I type "y"
      And I press "M-< C-e"
      And I type "s"
      And I press "C-n C-e"
      And I type "s"
      And I press "RET"
      Then the accepted line is "elms"
      When I press "C-p C-p"
      Then the line is "asp"
      When I press "C-p"
      Then the line is "elm"
      When I press "C-p"
      Then the line is "oak"

    @variable:revert-all-at-newline
    Scenario: Edits last until the line is accepted
      When I press "C-p C-e"
      And I type "y"
      And I press "C-n C-p"
      Then the line is "aspy"
      When I press "C-n RET C-p"
      Then the line is "asp"

  @req:history.edits-details @observed @since:8.2
  Rule: An entry's undo list carries on across visits, and any way of accepting restores the entry

    @command:undo
    Scenario: Typing on two visits is one undo step
      When I press "C-p"
      And I type "e"
      And I press "C-p C-n"
      And I type "s"
      And I press "C-_"
      Then the line is "asp‸"

    @command:accept-line
    Scenario: The accepted copy and the restored entry have nothing to undo
      When I press "C-p"
      And I type "y"
      And I press "RET C-p C-_"
      Then the line is "aspy‸"
      And the bell rings
      When I press "C-p C-_"
      Then the line is "asp‸"
      And the bell rings

    Scenario: insert-comment restores the entry too
      When I press "C-p M-# C-p"
      Then the line is "#asp‸"
      When I press "C-p"
      Then the line is "asp‸"
