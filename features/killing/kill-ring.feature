@section:killing-and-yanking
Feature: The kill ring

  @req:kill.consecutive
  @passage:killing.ring @passage:backward-delete-char
  Rule: Kills made one after another are yanked back as one piece

    @command:unix-word-rubout @command:yank
    Scenario: Two backward kills join in reading order
      When I type "oak elm ash"
      And I press "C-w C-w"
      And I type "and "
      And I press "C-y"
      Then the line is "oak and elm ash‸"

    @command:kill-word
    Scenario: Two forward kills join in reading order
      When I type "oak elm ash"
      And I press "C-a"
      And I press "M-d M-d C-e SPC C-y"
      Then the line is " ash oak elm‸"

    @command:kill-line @command:unix-line-discard
    Scenario: A backward kill goes before a forward one
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-k"
      Then the line is "oak ‸"
      When I press "C-u"
      And I type "ash "
      And I press "C-y"
      Then the line is "ash oak elm‸"

    @command:backward-kill-word @command:kill-word
    Scenario: A forward kill goes after a backward one
      When I type "oak walnut"
      And I press "C-b C-b C-b"
      And I press "M-DEL"
      Then the line is "oak ‸nut"
      When I press "M-d C-a C-y"
      Then the line is "walnut‸oak"

    Scenario: Any number of kills join
      When I type "oak elm ash fir"
      And I press "C-b C-b C-b C-b C-b C-b C-b"
      And I press "M-d C-w"
      Then the line is "oak ‸ fir"
      When I press "C-k M-DEL"
      And I type "yew "
      And I press "C-y"
      Then the line is "yew oak elm ash fir‸"

    @command:kill-whole-line
    Scenario: A kill of the whole line joins the kill before it
      Given "C-o" is bound to kill-whole-line
      When I type "oak elm"
      And I press "C-a"
      And I press "M-d C-o"
      And I type "asp "
      And I press "C-y"
      Then the line is "asp oak elm‸"

    @since:6.1 @command:backward-delete-char
    Scenario: Characters killed with an argument join the next kill
      When I type "oak walnut"
      And I press "M-3 DEL"
      Then the line is "oak wal‸"
      When I press "C-w C-a C-y"
      Then the line is "walnut‸oak"

  @req:kill.separate
  @passage:killing.ring
  Rule: Any other command between two kills keeps them apart

    Scenario Outline: Only the later kill is yanked
      When I type "oak elm ash"
      And I press "C-w <keys> C-w"
      And I type "fir "
      And I press "C-y"
      Then the line is "<line>"

      Examples:
        | keys | line             |
        | C-b  | oak fir elm‸     |
        | DEL  | oak fir elm‸     |
        | x    | oak elm fir x‸   |
        | C-y  | oak elm fir ash‸ |

    Scenario: A move that goes nowhere keeps them apart
      When I type "oak elm ash"
      And I press "C-w C-e C-w C-a C-y"
      Then the line is "elm ‸oak"

    Scenario: Kills on two lines stay apart
      When I type "oak elm"
      And I press "C-w RET"
      And I type "asp"
      And I press "C-w"
      Then the line is "‸"
      When I press "C-y"
      Then the line is "asp‸"

  @req:kill.across-lines
  @passage:killing.ring
  Rule: The kill ring outlasts the line

    @command:yank
    Scenario: Text killed on one line is yanked on the next
      When I type "oak elm"
      And I press "C-w RET"
      And I type "reed "
      And I press "C-y"
      Then the line is "reed elm‸"

    @command:yank @command:yank-pop
    Scenario: Older kills from earlier lines are still there
      When I type "oak"
      And I press "C-u RET"
      And I type "elm"
      And I press "C-u RET C-y M-y"
      Then the line is "oak‸"

  @req:kill.joining-details @observed @since:8.2
  Rule: Kills join unless a command that killed nothing ran to its end between them

    Scenario: An argument to the second kill does not keep them apart
      When I type "oak elm ash fir"
      And I press "C-w M-2 C-w C-a C-y"
      Then the line is "elm ash fir‸oak"

    Scenario: M-d with nothing to kill keeps them apart
      When I type "oak elm ash"
      And I press "C-w M-d C-w C-a C-y"
      Then the line is "elm ‸oak"
      When I press "M-d"
      Then the line is "elm ‸"

    Scenario: C-k with nothing to kill keeps them apart
      When I type "oak elm ash"
      And I press "C-w C-k C-w C-a C-y"
      Then the line is "elm ‸oak"
      When I press "C-k"
      Then the line is "elm ‸"

    Scenario: An unbound key does not keep them apart
      When I type "oak elm ash"
      And I press "C-w C-^ C-w C-a C-y"
      Then the line is "elm ash‸oak"

    @command:abort
    Scenario: C-g does not keep them apart
      When I type "oak elm ash"
      And I press "C-w C-g C-w C-a C-y"
      Then the line is "elm ash‸oak"

    @command:copy-backward-word
    Scenario: A copy joins the kill before it
      Given "C-o" is bound to copy-backward-word
      When I type "oak elm"
      And I press "C-w C-o C-y"
      Then the line is "oak oakelm‸"

    @command:copy-forward-word
    Scenario: Two copies join
      Given "C-o" is bound to copy-forward-word
      When I type "oak"
      And I press "C-a"
      And I press "C-o C-o C-e SPC C-y"
      Then the line is "oak oakoak‸"

    @command:kill-region
    Scenario: A killed region goes before the last kill when the mark is behind the cursor
      Given "C-o" is bound to kill-region
      When I type "oak elm"
      And I press "C-a C-@ C-e M-3 DEL C-o"
      Then the line is "‸"
      When I press "C-y"
      Then the line is "oak elm‸"

  @req:kill.nothing-killed @observed @since:8.2
  Rule: A kill of no text leaves the ring as it was

    Scenario Outline: The earlier kill is still on top
      When I type "oak elm"
      And I press "C-w C-e <key>"
      Then the line is "oak ‸"
      When I press "C-y"
      Then the line is "oak elm‸"
      When I press "M-b <key>"
      Then the line is "oak ‸"

      Examples:
        | key |
        | C-k |
        | M-d |

  @req:kill.ring-size @observed @since:8.2
  Rule: The ring holds ten kills

    @command:yank-pop
    Scenario: The tenth kill back can be reached
      When I press "a C-u b C-u c C-u d C-u e C-u f C-u g C-u h C-u i C-u j C-u"
      And I press "C-y M-y M-y M-y M-y M-y M-y M-y M-y M-y"
      Then the line is "a‸"

    @command:yank-pop
    Scenario: An eleventh kill pushes out the oldest
      When I press "a C-u b C-u c C-u d C-u e C-u f C-u g C-u h C-u i C-u j C-u k C-u"
      And I press "C-y M-y M-y M-y M-y M-y M-y M-y M-y M-y"
      Then the line is "b‸"
      When I press "M-y"
      Then the line is "k‸"

  @req:kill.empty @observed @since:8.2
  Rule: A kill or a copy of nothing leaves the kill ring as it is

    Scenario: An empty region
      Given "C-o" is bound to copy-region-as-kill
      When I type "oak"
      And I press "C-w"
      And I type "elm"
      And I press "C-@ C-o C-y"
      Then the line is "elmoak‸"
      When I press "C-o C-y"
      Then the line is "elmoakoak‸"
