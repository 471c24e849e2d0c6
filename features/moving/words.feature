@section:moving
Feature: Moving by words

  @req:move.forward-word
  @passage:forward-word @passage:movement.words @passage:arguments.meaning
  Rule: forward-word moves to the end of the next word

    @command:forward-word
    Scenario: M-f goes to the end of the word under the cursor
      When I type "oak elm"
      And I press "C-a C-f"
      And I press "M-f"
      Then the line is "oak‸ elm"

    @command:forward-word
    Scenario: M-f crosses the blanks before a word
      When I type "oak   elm ash"
      And I press "C-a"
      And I press "M-f M-f"
      Then the line is "oak   elm‸ ash"

    @command:forward-word
    Scenario: M-f stops at the end of the line
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "M-f M-f"
      And I type "s"
      Then the line is "oaks‸"

    @command:forward-word
    Scenario: M-- turns it round
      When I type "oak elm ash"
      And I press "M-- M-f"
      Then the line is "oak elm ‸ash"

  @req:move.backward-word
  @passage:backward-word @passage:movement.words
  Rule: backward-word moves to the start of the current or previous word

    @command:backward-word
    Scenario: M-b goes to the start of the word under the cursor
      When I type "oak elm"
      And I press "C-b"
      And I press "M-b"
      Then the line is "oak ‸elm"

    @command:backward-word
    Scenario: M-b goes from the start of a word to the one before
      When I type "oak elm   ash"
      And I press "C-b C-b C-b"
      And I press "M-b"
      Then the line is "oak ‸elm   ash"

    @command:backward-word
    Scenario: M-b stops at the start of the line
      When I type "oak"
      And I press "M-b M-b"
      And I type "x"
      Then the line is "x‸oak"

  @req:move.word-count @observed
  Rule: An argument is the number of words to move

    @command:forward-word
    Scenario Outline: M-f with a count
      Formerly: move.forward-word: An argument is the number of words

      When I type "oak elm ash"
      And I press "C-a"
      Then the line is "‸oak elm ash"
      When I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line         |
        | M-2 M-f | oak elm‸ ash |
        | M-9 M-f | oak elm ash‸ |

    @command:backward-word
    Scenario Outline: M-b with a count
      Formerly: move.backward-word: An argument is the number of words

      When I type "oak elm ash"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line         |
        | M-2 M-b | oak ‸elm ash |
        | M-9 M-b | ‸oak elm ash |

    @command:forward-word
    Scenario: M-f with a negative count
      Formerly: move.forward-word: A negative argument moves back

      When I type "oak elm ash"
      And I press "M-- 2 M-f"
      Then the line is "oak ‸elm ash"

  @req:move.word-odd-arguments @observed
  Rule: A count of zero moves by no word, and a negative one turns backward-word round

    @command:backward-word
    Scenario: A negative argument moves forward
      Formerly: move.backward-word: A negative argument moves forward

      When I type "oak elm ash"
      And I press "C-a"
      And I press "M-- 2 M-b"
      Then the line is "oak elm‸ ash"

    Scenario: An argument of zero moves nowhere
      Formerly: move.forward-word: An argument of zero moves nowhere

      When I type "oak elm"
      And I press "C-a"
      And I press "M-0 M-f"
      Then the line is "‸oak elm"
      When I press "M-f"
      Then the line is "oak‸ elm"

  @req:move.word-characters @since:6.1
  @passage:forward-word @passage:backward-word @passage:movement.words
  Rule: A word is a run of letters and digits

    @command:forward-word
    Scenario Outline: M-f stops at any other character
      When I type "<text>"
      And I press "C-a"
      And I press "M-f"
      Then the line is "<line>"

      Examples:
        | text    | line     |
        | oak_elm | oak‸_elm |
        | oak-elm | oak‸-elm |
        | oak/elm | oak‸/elm |
        | oak's   | oak‸'s   |

    @command:backward-word
    Scenario Outline: M-b stops at any other character
      When I type "<text>"
      And I press "M-b"
      Then the line is "<line>"

      Examples:
        | text    | line     |
        | oak_elm | oak_‸elm |
        | oak.elm | oak.‸elm |

    @command:forward-word
    Scenario: Digits and capitals do not end a word
      When I type "oak42Elm ash"
      And I press "C-a"
      And I press "M-f"
      Then the line is "oak42Elm‸ ash"

    @command:backward-word
    Scenario: A number is a word
      When I type "oak 42"
      And I press "M-b"
      Then the line is "oak ‸42"

    @command:forward-word
    Scenario: M-f crosses punctuation on its way to a word
      When I type "oak, -- (elm)"
      And I press "C-a"
      And I press "M-f M-f"
      Then the line is "oak, -- (elm‸)"

    @command:backward-word
    Scenario: M-b crosses punctuation on its way to a word
      When I type "oak (elm)..."
      And I press "M-b"
      Then the line is "oak (‸elm)..."

    @command:forward-word
    Scenario: Accented letters belong to the word
      When I type "crème brûlée"
      And I press "C-a"
      And I press "M-f"
      Then the line is "crème‸ brûlée"

    @command:backward-word
    Scenario: Letters of other alphabets make words
      When I type "дуб клён"
      And I press "M-b"
      Then the line is "дуб ‸клён"

  @req:move.no-word-left @observed @since:8.2
  Rule: With no word left, the word moves go silently to the end of the line

    @command:forward-word
    Scenario: M-f crosses trailing punctuation
      When I type "oak ..."
      And I press "C-b C-b C-b C-b"
      Then the line is "oak‸ ..."
      When I press "M-f"
      Then the line is "oak ...‸"
      And the bell does not ring

    @command:backward-word
    Scenario: M-b crosses leading punctuation
      When I type "... oak"
      And I press "C-b C-b C-b"
      And I press "M-b"
      Then the line is "‸... oak"
      And the bell does not ring

    @command:forward-word @command:backward-word
    Scenario: Both are silent on an empty line
      When I press "M-f M-b"
      Then the line is "‸"
      And the bell does not ring
      When I type "oak"
      And I press "M-b"
      Then the line is "‸oak"
      When I press "M-f"
      Then the line is "oak‸"

  @req:move.word-scripts @observed @since:8.2
  Rule: Ideographs are letters, and symbols are not

    @command:forward-word
    Scenario: A run of ideographs ends at ideographic punctuation
      When I type "山川、森林"
      And I press "C-a"
      And I press "M-f"
      Then the line is "山川‸、森林"

    @command:backward-word
    Scenario: An emoji separates words
      When I type "oak🌳elm"
      And I press "M-b"
      Then the line is "oak🌳‸elm"

    @command:forward-word
    Scenario: A combining accent stays inside its word
      When I type "crèpe pan"
      And I press "C-a"
      And I press "M-f"
      Then the line is "crèpe‸ pan"
