@section:completion
Feature: Menu completion

  @req:complete.menu @since:6.1
  @passage:menu-complete @passage:mark-directories
  Rule: menu-complete replaces the word with each match in turn

    @command:menu-complete
    Scenario: The first match, then the next
      Given "TAB" is bound to menu-complete
      And the files "maple", "marsh", "oak"
      When I type "plant m"
      And I press "TAB"
      Then the line is "plant maple"
      When I press "TAB"
      Then the line is "plant marsh"

    @command:menu-complete
    Scenario: A shorter match leaves nothing of a longer one
      Given "TAB" is bound to menu-complete
      And the completion words are "elderberry", "elm"
      When I type "e"
      And I press "TAB TAB"
      Then the line is "elm"

    @command:menu-complete
    Scenario: A directory gets its slash
      Given "TAB" is bound to menu-complete
      And the files "glade/", "grove/"
      When I type "g"
      And I press "TAB TAB"
      Then the line is "grove/‸"

    @command:menu-complete
    Scenario: Matches with wide characters
      Given "TAB" is bound to menu-complete
      And the completion words are "a日本語", "b日光"
      When I press "TAB TAB"
      Then the line is "b日光"

    Scenario: With no match the word stays
      Given "TAB" is bound to menu-complete
      And the file "maple"
      When I type "yew"
      And I press "TAB"
      Then the line is "yew‸"
      When I press "DEL DEL DEL m TAB"
      Then the line is "maple"

  @req:complete.menu-end @since:6.1
  @passage:menu-complete
  Rule: After the last match the bell rings and the original text is back

    @command:menu-complete
    Scenario: The word is restored
      Given "TAB" is bound to menu-complete
      And the files "maple", "moss"
      When I type "m"
      And I press "TAB TAB"
      Then the line is "moss"
      When I press "TAB"
      Then the line is "m‸"
      And the bell rings

    @command:menu-complete @variable:bell-style
    Scenario: bell-style silences the bell
      Given the init file has "set bell-style none"
      And "TAB" is bound to menu-complete
      And the files "maple", "moss"
      When I type "m"
      And I press "TAB TAB"
      Then the line is "moss"
      When I press "TAB"
      Then the line is "m‸"
      And the bell does not ring

  @req:complete.menu-end-prefix @erratum @since:8.2
  @passage:menu-complete
  Rule: After the last match comes the common prefix
    The manual says that the original text is restored. GNU Readline puts the common prefix of the matches there,
    which may be longer.

    @command:menu-complete
    Scenario: The word has grown
      Given "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB TAB"
      And I press "TAB"
      Then the line is "wal‸"
      And the bell rings

  @req:complete.menu-argument @since:6.1
  @passage:menu-complete
  Rule: An argument moves that many matches on, or back if it is negative

    @command:menu-complete
    Scenario: From the word
      Given "TAB" is bound to menu-complete
      And the completion words are "oaken", "oaks", "oakum", "oaky"
      When I type "oak"
      And I press "M-3 TAB"
      Then the line is "oakum"

    @command:menu-complete
    Scenario: From a match
      Given "TAB" is bound to menu-complete
      And the completion words are "oak{1..5}"
      When I type "oak"
      And I press "TAB M-3 TAB"
      Then the line is "oak4"

    @command:menu-complete
    Scenario: Back
      Given "TAB" is bound to menu-complete
      And the completion words are "oak{1..5}"
      When I type "oak"
      And I press "M-4 TAB"
      Then the line is "oak4"
      When I press "M-- 2 TAB"
      Then the line is "oak2"

  @req:complete.menu-backward @since:6.1
  @passage:menu-complete-backward
  Rule: menu-complete-backward steps through the matches in reverse

    @command:menu-complete-backward
    Scenario: It starts from the last match
      Given "C-o" is bound to menu-complete-backward
      And the completion words are "oak{1..3}"
      When I type "oak"
      And I press "C-o"
      Then the line is "oak3"
      When I press "C-o"
      Then the line is "oak2"

    @command:menu-complete-backward
    Scenario: It takes back a step of menu-complete
      Given "TAB" is bound to menu-complete
      And "C-o" is bound to menu-complete-backward
      And the completion words are "oak{1..3}"
      When I type "oak"
      And I press "TAB TAB C-o"
      Then the line is "oak1"

    @command:menu-complete-backward
    Scenario: Before the first match the bell rings and the word is back
      Given "C-o" is bound to menu-complete-backward
      And the completion words are "oak1", "oak2"
      When I type "oak"
      And I press "C-o C-o"
      Then the line is "oak1"
      When I press "C-o"
      Then the line is "oak‸"
      And the bell rings

    @command:menu-complete-backward
    Scenario: An argument moves that many back
      Given "C-o" is bound to menu-complete-backward
      And the completion words are "oak{1..5}"
      When I type "oak"
      And I press "M-2 C-o"
      Then the line is "oak4"

  @req:complete.menu-backward-negative @observed @since:6.1
  Rule: A negative argument turns menu-complete-backward round

    @command:menu-complete-backward
    Scenario: A negative argument moves on
      Formerly: complete.menu-backward: A negative argument moves on

      Given "C-o" is bound to menu-complete-backward
      And the completion words are "oak{1..5}"
      When I type "oak"
      And I press "M-3 C-o M-- C-o"
      Then the line is "oak4"

  @req:complete.menu-ring @observed @since:8.2
  Rule: The common prefix and the matches form a ring, and the menu starts on the prefix
    The bell rings whenever a step lands on the prefix.

    @command:menu-complete
    Scenario: The first match follows the prefix again
      Given "TAB" is bound to menu-complete
      And the completion words are "oak1", "oak2"
      When I type "oak"
      And I press "TAB TAB TAB"
      And I press "TAB"
      Then the line is "oak1 ‸"
      And the bell does not ring

    @command:menu-complete
    Scenario: A large argument goes round
      Given "TAB" is bound to menu-complete
      And the completion words are "oak{1..5}"
      When I type "oak"
      And I press "M-8 TAB"
      Then the line is "oak2 ‸"
      And the bell does not ring

    @command:menu-complete
    Scenario: So does a large negative one
      Given "TAB" is bound to menu-complete
      And the completion words are "oak{1..5}"
      When I type "oak"
      And I press "M-- 8 TAB"
      Then the line is "oak4 ‸"

    @command:menu-complete
    Scenario: Zero stays on the prefix
      Given "TAB" is bound to menu-complete
      And the completion words are "oak{1..5}"
      When I type "o"
      And I press "M-0 TAB"
      Then the line is "oak‸"
      And the bell rings

  @req:complete.menu-ending @observed @since:8.2
  Rule: Each match gets the ending that complete gives a single match, and is undone in the same two steps

    @command:menu-complete
    Scenario: A space at the end of the line
      Given "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type "m"
      And I press "TAB TAB"
      Then the line is "marsh ‸"
      And the bell does not ring

    @command:menu-complete
    Scenario: None inside the line
      Given "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type "m oak"
      And I press "C-a C-f TAB TAB"
      Then the line is "marsh‸ oak"

    @command:menu-complete
    Scenario: A closing quote
      Given "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type '"m'
      And I press "TAB TAB"
      Then the line is '"marsh"‸'

    @command:menu-complete
    Scenario: Nothing after a link to a directory
      Given "TAB" is bound to menu-complete
      And the files "glade/", "grove -> glade"
      When I type "g"
      And I press "TAB TAB"
      Then the line is "grove‸"

    @command:menu-complete
    Scenario: Undo goes back through the matches
      Given "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type "m"
      And I press "TAB TAB C-_"
      Then the line is "marsh‸"
      When I press "C-_"
      Then the line is "maple ‸"

  @req:complete.menu-restart @observed @since:8.2
  Rule: A menu ends at any other command, and at once if there is a single match

    @command:menu-complete
    Scenario: Another command keeps the match
      Given "TAB" is bound to menu-complete
      And the files "glade/elm", "glade/oak", "grove/"
      When I type "g"
      And I press "TAB C-e TAB"
      Then the line is "glade/elm ‸"

    @command:menu-complete
    Scenario: C-g does not bring the word back
      Given "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type "m"
      And I press "TAB C-g"
      Then the line is "maple ‸"

    @command:menu-complete
    Scenario: After a single match the next word is completed
      Given "TAB" is bound to menu-complete
      And the files "elm", "maple"
      When I type "m"
      And I press "TAB TAB"
      Then the line is "maple elm ‸"

    @command:menu-complete
    Scenario: After a single directory its files are offered
      Given "TAB" is bound to menu-complete
      And the files "grove/elm", "grove/oak"
      When I type "g"
      And I press "TAB TAB TAB"
      Then the line is "grove/oak ‸"

    @command:menu-complete
    Scenario: A menu with no match rings the bell until another command ends it
      Given "TAB" is bound to menu-complete
      When I type "m"
      And I press "TAB"
      Then the bell rings
      When the file "maple"
      And I press "TAB"
      Then the line is "m‸"
      And the bell rings
      When I press "C-e TAB"
      Then the line is "maple ‸"
