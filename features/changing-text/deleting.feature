@section:changing-text
Feature: Deleting characters

  @req:text.delete-char
  @passage:delete-char @passage:essentials.deleting @passage:arguments.typing @passage:arguments.meaning
  Rule: delete-char deletes the character under the cursor

    @command:delete-char
    Scenario: C-d pulls the rest of the line back
      When I type "oak"
      And I press "C-b C-b"
      And I press "C-d"
      Then the line is "o‸k"

    Scenario: C-d at the end of the line deletes nothing
      When I type "oak"
      And I press "C-d"
      Then the line is "oak‸"
      And the editor is still running
      When I press "C-b C-d"
      Then the line is "oa‸"

    @command:delete-char
    Scenario Outline: An argument is the number of characters
      When I type "walnut"
      And I press "C-a"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line |
        | M-3 C-d | ‸nut |
        | M-9 C-d | ‸    |

    @command:delete-char
    Scenario: A negative argument deletes backward
      When I type "walnut"
      And I press "C-b C-b"
      And I press "M-- 2 C-d"
      Then the line is "wa‸ut"

    @since:6.1 @command:delete-char
    Scenario: A character of several bytes goes whole
      When I type "é山🌳oak"
      And I press "C-a"
      And I press "C-d C-d C-d"
      Then the line is "‸oak"

    @command:delete-char
    Scenario: The character is not saved for yanking
      When I type "oak elm"
      And I press "C-w C-a C-d C-y"
      Then the line is "elm‸ak"

  @req:text.backward-delete-char
  @passage:backward-delete-char @passage:essentials.deleting
  Rule: backward-delete-char deletes the character before the cursor

    @command:backward-delete-char
    Scenario: DEL removes the last character typed
      When I type "oaks"
      And I press "DEL"
      Then the line is "oak‸"

    @command:backward-delete-char
    Scenario: DEL pulls the rest of the line back
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "DEL"
      Then the line is "wa‸nut"

    Scenario: DEL at the start of the line deletes nothing
      When I type "oak"
      And I press "C-a"
      And I press "DEL"
      Then the line is "‸oak"
      When I press "C-e DEL"
      Then the line is "oa‸"

    @command:backward-delete-char
    Scenario Outline: An argument is the number of characters
      When I type "walnut"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line |
        | M-3 DEL | wal‸ |
        | M-9 DEL | ‸    |

    @since:6.1 @command:backward-delete-char
    Scenario: A character of several bytes goes whole
      When I type "oaké山🌳"
      And I press "DEL DEL DEL"
      Then the line is "oak‸"

    @command:backward-delete-char
    Scenario: The character is not saved for yanking
      When I type "oaks elm"
      And I press "C-w C-b DEL C-y"
      Then the line is "oakelm‸"

  @req:text.delete-odd-arguments @observed
  Rule: A count of zero deletes nothing, and a negative one turns backward-delete-char round

    Scenario: An argument of zero deletes nothing
      Formerly: text.delete-char: An argument of zero deletes nothing

      When I type "oak"
      And I press "C-a"
      And I press "M-0 C-d"
      Then the line is "‸oak"
      When I press "C-d"
      Then the line is "‸ak"

    @command:backward-delete-char
    Scenario: A negative argument deletes forward
      Formerly: text.backward-delete-char: A negative argument deletes forward

      When I type "walnut"
      And I press "C-a"
      And I press "M-- 3 DEL"
      Then the line is "‸nut"

  @req:text.backward-delete-kills @since:6.1
  @passage:backward-delete-char
  Rule: With an argument, backward-delete-char kills the characters

    @command:backward-delete-char
    Scenario: The characters can be yanked back
      When I type "walnut"
      And I press "M-3 DEL C-a C-y"
      Then the line is "nut‸wal"

    @command:backward-delete-char
    Scenario: An argument of one is enough
      When I type "oaks"
      And I press "M-1 DEL C-a C-y"
      Then the line is "s‸oak"

  @req:text.delete-kills @observed @since:8.2
  Rule: With an argument, delete-char kills the characters too

    @command:delete-char
    Scenario: The characters can be yanked back
      When I type "walnut"
      And I press "C-a"
      And I press "M-3 C-d C-e C-y"
      Then the line is "nutwal‸"

    @command:delete-char
    Scenario: An argument of one is enough
      When I type "soak"
      And I press "C-a"
      And I press "M-1 C-d C-e C-y"
      Then the line is "oaks‸"

  @req:text.delete-other-keys @observed
  Rule: C-h deletes backward and the Delete key forward

    @command:backward-delete-char
    Scenario: C-h is like DEL
      When I type "oaks"
      And I press "C-h"
      Then the line is "oak‸"

    @since:6.1 @command:delete-char
    Scenario: Delete removes the character under the cursor
      When I type "soak"
      And I press "C-a"
      And I press "Delete"
      Then the line is "‸oak"

  @req:text.delete-bell @observed @since:8.2
  Rule: With nothing to delete, the bell rings

    Scenario: C-d rings at the end of the line
      When I type "oak"
      And I press "C-d"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-b C-d"
      Then the line is "oa‸"
      And the bell does not ring

    Scenario: DEL rings at the start of the line
      When I type "oak"
      And I press "C-a"
      And I press "DEL"
      Then the line is "‸oak"
      And the bell rings
      When I press "C-e DEL"
      Then the line is "oa‸"
      And the bell does not ring

  @req:text.delete-combining @observed @since:8.2
  Rule: A letter is deleted together with its combining accents

    @command:backward-delete-char
    Scenario: DEL removes both
      When I type "café"
      And I press "DEL RET"
      Then the accepted line is "caf"

    @command:delete-char
    Scenario: C-d removes both
      When I type "éoak"
      And I press "C-a"
      And I press "C-d RET"
      Then the accepted line is "oak"

    @command:backward-delete-char
    Scenario: DEL removes one picture of a joined emoji
      When I type "👩‍🌾"
      And I press "DEL RET"
      Then the accepted line is "👩‍"

  @req:text.forward-backward-delete-char @since:6.1
  @passage:forward-backward-delete-char
  Rule: forward-backward-delete-char deletes under the cursor, or behind it at the end of the line

    @command:forward-backward-delete-char
    Scenario: Inside the line it deletes under the cursor
      Given "C-o" is bound to forward-backward-delete-char
      When I type "oak"
      And I press "C-b C-b"
      And I press "C-o"
      Then the line is "o‸k"

    @command:forward-backward-delete-char
    Scenario: At the end of the line it deletes behind the cursor
      Given "C-o" is bound to forward-backward-delete-char
      When I type "oaks"
      And I press "C-o"
      Then the line is "oak‸"

    @command:forward-backward-delete-char
    Scenario: It turns round when it runs out of text
      Given "C-o" is bound to forward-backward-delete-char
      When I type "walnut"
      And I press "C-b C-b"
      And I press "C-o C-o C-o"
      Then the line is "wal‸"

    Scenario: On an empty line it does not end the input
      Given "C-o" is bound to forward-backward-delete-char
      When I press "C-o"
      And I type "oak"
      Then the line is "oak‸"
      When I press "C-o"
      Then the line is "oa‸"

  @req:text.forward-backward-count @observed
  Rule: An argument repeats forward-backward-delete-char

    @since:6.1 @command:forward-backward-delete-char
    Scenario: An argument is the number of characters
      Formerly: text.forward-backward-delete-char: An argument is the number of characters

      Given "C-o" is bound to forward-backward-delete-char
      When I type "walnut"
      And I press "M-2 C-o"
      Then the line is "waln‸"
      When I press "C-a M-2 C-o"
      Then the line is "‸ln"
