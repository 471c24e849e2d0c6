@section:vi-mode @until:2.0
Feature: What only the 2.0 man page says of vi mode

  Background:
    Given the editor is in vi mode

  @req:edition.2-0.vi-insert-keys
  @passage:2.0.vi-keys
  Rule: C-k, C-l, C-n, C-p and C-q have their emacs commands in insert mode

    @command:kill-line
    Scenario: C-k kills to the end of the line
      When I type "oak elm"
      And I press "ESC b i C-k"
      Then the line is "oak ‸"

    @command:clear-screen
    Scenario: C-l clears the screen
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-l"
      Then the screen is:
        """
        > elm‸
        """

    @command:previous-history @command:next-history
    Scenario: C-p and C-n move through the history
      Given the history is "oak", "elm"
      When I press "C-p C-p"
      Then the line is "oak"
      When I press "C-n"
      Then the line is "elm"

    @command:quoted-insert
    Scenario: C-q quotes the next key
      When I press "C-q C-w RET"
      Then the accepted line is "{C-w}"

  @req:edition.2-0.vi-history-names
  @passage:2.0.vi-keys
  Rule: prev-history, on k, goes back through the history, and down-history, on +, goes forward

    @command:prev-history @command:down-history
    Scenario: On their own keys
      Given the history is "oak", "elm", "asp"
      When I press "ESC k k k +"
      Then the line is "elm"

    @command:prev-history @command:down-history
    Scenario: Bound by name
      Given the history is "oak", "elm", "ash"
      And "g" is bound to prev-history in vi's command mode
      And "z" is bound to down-history in vi's command mode
      When I press "ESC g g g z"
      Then the line is "elm"

  @req:edition.2-0.vi-comment
  @passage:2.0.vi-keys
  Rule: vi-comment, on #, puts comment-begin at the start of the line

    @command:vi-comment
    Scenario: On its own key
      When I type "oak"
      And I press "ESC #"
      Then the terminal shows "> #oak"

    @command:vi-comment @variable:comment-begin
    Scenario: Bound by name, with another comment string
      Given the init file has "set comment-begin //"
      And "z" is bound to vi-comment in vi's command mode
      When I type "oak"
      And I press "ESC z"
      Then the terminal shows "> //oak"

  @req:edition.2-0.vi-abort
  @passage:2.0.vi-keys
  Rule: ESC is bound to abort in command mode

    @command:abort
    Scenario: It rings, and command mode goes on
      When I type "oak"
      And I press "ESC 0 ESC"
      Then the bell rings
      When I press "x"
      Then the line is "‸ak"

  @req:edition.2-0.vi-backward-delete
  @passage:2.0.vi-keys
  Rule: X is bound to backward-delete-char in command mode

    @command:backward-delete-char
    Scenario: It deletes the character before the cursor
      When I type "oak"
      And I press "ESC X"
      Then the line is "o‸k"
