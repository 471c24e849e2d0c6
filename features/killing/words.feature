@section:killing-and-yanking
Feature: Killing words

  @req:kill.word
  @passage:kill-word @passage:killing.keys @passage:arguments.meaning
  Rule: kill-word kills to where forward-word would move

    @command:kill-word
    Scenario: M-d kills the word at the cursor
      When I type "oak elm"
      And I press "C-a"
      And I press "M-d"
      Then the line is "‸ elm"

    @command:kill-word
    Scenario: Inside a word, M-d kills the rest of it
      When I type "walnut pie"
      And I press "C-a C-f C-f C-f"
      And I press "M-d"
      Then the line is "wal‸ pie"

    @command:kill-word
    Scenario: Between words, M-d kills to the end of the next
      When I type "oak, (elm) ash"
      And I press "C-a C-f C-f C-f"
      And I press "M-d"
      Then the line is "oak‸) ash"

    @since:6.1 @command:kill-word
    Scenario: Punctuation ends the word, and digits do not
      When I type "oak2_elm"
      And I press "C-a"
      And I press "M-d"
      Then the line is "‸_elm"

    @since:6.1 @command:kill-word
    Scenario: Accented letters belong to the word
      When I type "crème pie"
      And I press "C-a"
      And I press "M-d"
      Then the line is "‸ pie"

    @command:kill-word
    Scenario: The word can be yanked back
      When I type "oak elm"
      And I press "C-a"
      And I press "M-d C-e C-y"
      Then the line is " elmoak‸"

    @command:kill-word
    Scenario: A negative argument kills backward
      When I type "oak elm ash"
      And I press "C-b C-b C-b"
      And I press "M-- M-d"
      Then the line is "oak ‸ash"

    Scenario: At the end of the line there is nothing to kill
      When I type "oak"
      And I press "M-d"
      Then the line is "oak‸"
      When I press "C-a M-d"
      Then the line is "‸"

  @req:kill.backward-word
  @passage:backward-kill-word @passage:killing.keys
  Rule: backward-kill-word kills to where backward-word would move

    @command:backward-kill-word
    Scenario: M-DEL kills the word just typed
      When I type "oak elm"
      And I press "M-DEL"
      Then the line is "oak ‸"

    @command:backward-kill-word
    Scenario: Inside a word, M-DEL kills the start of it
      When I type "oak walnut"
      And I press "C-b C-b C-b"
      And I press "M-DEL"
      Then the line is "oak ‸nut"

    @command:backward-kill-word
    Scenario: Between words, M-DEL kills to the start of the previous
      When I type "oak (elm), ash"
      And I press "C-b C-b C-b"
      And I press "M-DEL"
      Then the line is "oak (‸ash"

    @since:6.1 @command:backward-kill-word
    Scenario: Punctuation ends the word, and digits do not
      When I type "trees/oak2elm"
      And I press "M-DEL"
      Then the line is "trees/‸"

    @since:6.1 @command:backward-kill-word
    Scenario: Accented letters belong to the word
      When I type "thé crème"
      And I press "M-DEL"
      Then the line is "thé ‸"

    @command:backward-kill-word
    Scenario: The word can be yanked back
      When I type "oak elm"
      And I press "M-DEL C-a C-y"
      Then the line is "elm‸oak"

    Scenario: At the start of the line there is nothing to kill
      When I type "oak"
      And I press "C-a"
      And I press "M-DEL"
      Then the line is "‸oak"
      When I press "C-e M-DEL"
      Then the line is "‸"

  @req:kill.backward-word-negative @observed
  Rule: A negative argument turns backward-kill-word round

    @command:backward-kill-word
    Scenario: A negative argument kills forward
      Formerly: kill.backward-word: A negative argument kills forward

      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f C-f"
      And I press "M-- M-DEL"
      Then the line is "oak ‸ ash"

  @req:kill.word-other-keys @observed
  Rule: The word kills have second keys

    @command:backward-kill-word
    Scenario: M-C-h kills the word before the cursor
      When I type "oak elm"
      And I press "M-C-h"
      Then the line is "oak ‸"

    @since:8.2 @command:kill-word
    Scenario: C-Delete kills the word after the cursor
      When I type "oak elm"
      And I press "C-a"
      And I press "C-Delete"
      Then the line is "‸ elm"

  @req:kill.unix-word-rubout
  @passage:unix-word-rubout @passage:killing.keys
  Rule: unix-word-rubout kills back to white space

    @command:unix-word-rubout
    Scenario: C-w kills the word just typed
      When I type "oak elm"
      And I press "C-w"
      Then the line is "oak ‸"

    @command:unix-word-rubout
    Scenario: Punctuation does not stop C-w
      When I type "oak trees/red-elm.txt"
      And I press "C-w"
      Then the line is "oak ‸"

    @command:unix-word-rubout
    Scenario: Blanks before the cursor go with the word
      When I type "oak elm   "
      And I press "C-w"
      Then the line is "oak ‸"

    @command:unix-word-rubout
    Scenario: Inside a word, C-w kills the start of it
      When I type "oak walnut"
      And I press "C-b C-b C-b"
      And I press "C-w"
      Then the line is "oak ‸nut"

    @command:unix-word-rubout
    Scenario: A tab is white space
      When I type "oak"
      And I press "C-v TAB"
      And I type "elm"
      And I press "C-w"
      And I type "ash"
      And I press "RET"
      Then the accepted line is "oak{TAB}ash"

    @command:unix-word-rubout
    Scenario: Quotes do not protect a blank
      When I type "oak 'red elm'"
      And I press "C-w"
      Then the line is "oak 'red ‸"

    @since:6.1 @command:unix-word-rubout
    Scenario: Wide characters go whole
      When I type "oak 山川、森"
      And I press "C-w"
      Then the line is "oak ‸"

    @command:unix-word-rubout
    Scenario: The word can be yanked back
      When I type "oak red-elm"
      And I press "C-w C-a C-y"
      Then the line is "red-elm‸oak"

  @req:kill.unix-filename-rubout @since:6.1
  @passage:unix-filename-rubout
  Rule: unix-filename-rubout kills back to white space or a slash

    @command:unix-filename-rubout
    Scenario: It kills the last part of a path
      Given "C-o" is bound to unix-filename-rubout
      When I type "trees/oak/reed-leaf.txt"
      And I press "C-o"
      Then the line is "trees/oak/‸"

    @command:unix-filename-rubout
    Scenario: A slash before the cursor goes with the word
      Given "C-o" is bound to unix-filename-rubout
      When I type "trees/oak/"
      And I press "C-o"
      Then the line is "trees/‸"

    @command:unix-filename-rubout
    Scenario: A blank stops it too
      Given "C-o" is bound to unix-filename-rubout
      When I type "trees/oak elm"
      And I press "C-o"
      Then the line is "trees/oak ‸"

    @command:unix-filename-rubout
    Scenario: The part can be yanked back
      Given "C-o" is bound to unix-filename-rubout
      When I type "trees/oak"
      And I press "C-o C-a C-y"
      Then the line is "oak‸trees/"

  @req:kill.word-count @observed
  Rule: An argument is the number of words to kill

    @command:kill-word
    Scenario Outline: M-d with a count
      Formerly: kill.word: An argument is the number of words

      When I type "oak elm ash"
      And I press "C-a"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line  |
        | M-2 M-d | ‸ ash |
        | M-9 M-d | ‸     |

    @command:backward-kill-word
    Scenario Outline: M-DEL with a count
      Formerly: kill.backward-word: An argument is the number of words

      When I type "oak elm ash"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys      | line  |
        | M-2 M-DEL | oak ‸ |
        | M-9 M-DEL | ‸     |

    @command:unix-word-rubout
    Scenario Outline: C-w with a count
      Formerly: kill.unix-word-rubout: An argument is the number of words

      When I type "oak red-elm ash"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line  |
        | M-2 C-w | oak ‸ |
        | M-9 C-w | ‸     |

    @since:6.1 @command:unix-filename-rubout
    Scenario: unix-filename-rubout with a count
      Formerly: kill.unix-filename-rubout: An argument is the number of parts

      Given "C-o" is bound to unix-filename-rubout
      When I type "trees/oak/leaf"
      And I press "M-2 C-o"
      Then the line is "trees/‸"

  @req:kill.rubout-details @observed @since:8.2
  Rule: The two rubouts only ever kill backward

    @command:unix-word-rubout
    Scenario Outline: C-w takes a count below one as one
      When I type "oak elm ash"
      And I press "C-b C-b C-b"
      And I press "<argument> C-w"
      Then the line is "oak ‸ash"

      Examples:
        | argument |
        | M-0      |
        | M--      |

    @command:unix-filename-rubout
    Scenario: unix-filename-rubout takes a negative count as one
      Given "C-o" is bound to unix-filename-rubout
      When I type "oak/elm/asp"
      And I press "C-b C-b C-b"
      And I press "M-- 2 C-o"
      Then the line is "oak/‸asp"

    @command:unix-word-rubout
    Scenario: C-w kills blanks that have no word before them
      When I type "  oak"
      And I press "C-b C-b C-b"
      And I press "C-w"
      Then the line is "‸oak"

    @command:unix-word-rubout
    Scenario: An ideographic space does not stop C-w
      When I type "oak 山　川"
      And I press "C-w"
      Then the line is "oak ‸"

    @command:unix-word-rubout
    Scenario: A newline does not stop C-w
      When I type "oak elm"
      And I press "C-v C-j"
      And I type "asp"
      And I press "C-w"
      Then the line is "oak ‸"

    @command:unix-filename-rubout
    Scenario: A slash that stands alone is a word, and one after a name goes with it
      Given "C-o" is bound to unix-filename-rubout
      When I type "trees/oak// /"
      And I press "C-o"
      Then the line is "trees/oak// ‸"
      When I press "C-o"
      Then the line is "trees/‸"

  @req:kill.word-bell @observed @since:8.2
  Rule: With nothing to kill, the rubouts ring and the word kills do not

    Scenario: C-w rings at the start of the line
      When I type "oak"
      And I press "C-a"
      And I press "C-w"
      Then the line is "‸oak"
      And the bell rings
      When I press "C-e C-w"
      Then the line is "‸"
      And the bell does not ring

    Scenario: unix-filename-rubout rings at the start of the line
      Given "C-o" is bound to unix-filename-rubout
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      Then the line is "‸oak"
      And the bell rings
      When I press "C-e C-o"
      Then the line is "‸"
      And the bell does not ring

    @command:backward-kill-word
    Scenario: M-DEL is silent at the start of the line
      When I type "oak"
      And I press "C-a"
      And I press "M-DEL"
      Then the line is "‸oak"
      And the bell does not ring
      When I press "C-e M-DEL"
      Then the line is "‸"

    @command:kill-word
    Scenario: M-d is silent at the end of the line
      When I type "oak"
      And I press "M-d"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-b M-d"
      Then the line is "oa‸"

  @req:kill.mark-after-blank @observed @since:8.2
  Rule: To unix-word-rubout, a combining mark after a blank is part of a word

    @command:unix-word-rubout
    Scenario: The blank and the word before it stay
      When I paste "oak ̃"
      And I press "C-w C-l"
      Then the line is "oak ‸"
