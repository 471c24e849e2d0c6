@section:moving @since:6.1
Feature: Everyday keys that move

  @req:everyday.char
  @passage:essentials.moving @passage:backward-char @passage:forward-char
  Rule: C-b and C-f move by a character

    @probe:C-b @command:backward-char
    Scenario: C-b moves one character back
      When I type "oak elm"
      Then the line is "oak elm‸"
      When I press "C-b"
      Then the line is "oak el‸m"

    @probe:C-f @command:forward-char
    Scenario: C-f moves one character forward
      When I type "oak elm yew"
      And I press a key that moves back 7 times
      Then the line is "oak ‸elm yew"
      When I press "C-f"
      Then the line is "oak e‸lm yew"

  @req:everyday.char-keys @observed
  @passage:backward-char @passage:forward-char
  Rule: Left and Right move by a character

    @probe:Left @command:backward-char
    Scenario: Left moves one character back
      When I type "oak elm"
      Then the line is "oak elm‸"
      When I press "Left"
      Then the line is "oak el‸m"

    @probe:Right @command:forward-char
    Scenario: Right moves one character forward
      When I type "oak elm yew"
      And I press a key that moves back 7 times
      Then the line is "oak ‸elm yew"
      When I press "Right"
      Then the line is "oak e‸lm yew"

  @req:everyday.line-ends
  @passage:movement.line @passage:beginning-of-line @passage:end-of-line
  Rule: C-a and C-e move to the ends of the line

    @probe:C-a @command:beginning-of-line
    Scenario: C-a moves to the start of the line
      When I type "oak elm yew"
      Then the line is "oak elm yew‸"
      When I press "C-a"
      Then the line is "‸oak elm yew"

    @probe:C-e @command:end-of-line
    Scenario: C-e moves to the end of the line
      When I type "oak elm yew"
      And I press a key that moves back 8 times
      Then the line is "oak‸ elm yew"
      When I press "C-e"
      Then the line is "oak elm yew‸"

  @req:everyday.line-end-keys @observed
  @passage:beginning-of-line @passage:end-of-line
  Rule: Home and End move to the ends of the line

    @probe:Home @command:beginning-of-line
    Scenario: Home moves to the start of the line
      When I type "oak elm yew"
      Then the line is "oak elm yew‸"
      When I press "Home"
      Then the line is "‸oak elm yew"

    @probe:End @command:end-of-line
    Scenario: End moves to the end of the line
      When I type "oak elm yew"
      And I press a key that moves back 8 times
      Then the line is "oak‸ elm yew"
      When I press "End"
      Then the line is "oak elm yew‸"

  @req:everyday.word
  @passage:movement.words @passage:backward-word @passage:forward-word
  Rule: M-b and M-f move by a word

    @probe:M-b @command:backward-word
    Scenario: M-b moves to the start of the word
      When I type "oak elm yew"
      Then the line is "oak elm yew‸"
      When I press "M-b"
      Then the line is "oak elm ‸yew"

    @probe:M-b @command:backward-word
    Scenario: M-b crosses a blank first
      When I type "oak elm yew"
      And I press a key that moves back 3 times
      Then the line is "oak elm ‸yew"
      When I press "M-b"
      Then the line is "oak ‸elm yew"

    @probe:M-b @command:backward-word
    Scenario Outline: M-b takes only letters and digits for a word
      When I type "<text>"
      Then the line is "<text>‸"
      When I press "M-b"
      Then the line is "<line>"

      Examples:
        | text        | line         |
        | oak elm-yew | oak elm-‸yew |
        | oak elm_yew | oak elm_‸yew |
        | oak elm/yew | oak elm/‸yew |
        | oak elm.yew | oak elm.‸yew |
        | oak elm,yew | oak elm,‸yew |
        | oak (elm),  | oak (‸elm),  |

    @probe:M-f @command:forward-word
    Scenario: M-f moves to the end of the word
      When I type "oak elm yew"
      And I press a key that moves back 11 times
      Then the line is "‸oak elm yew"
      When I press "M-f"
      Then the line is "oak‸ elm yew"

    @probe:M-f @command:forward-word
    Scenario: M-f crosses a blank first
      When I type "oak elm yew"
      And I press a key that moves back 8 times
      Then the line is "oak‸ elm yew"
      When I press "M-f"
      Then the line is "oak elm‸ yew"

    @probe:M-f @command:forward-word
    Scenario Outline: M-f takes only letters and digits for a word
      When I type "<text>"
      And I press a key that moves back 11 times
      Then the line is "‸<text>"
      When I press "M-f"
      Then the line is "<line>"

      Examples:
        | text        | line         |
        | oak-elm yew | oak‸-elm yew |
        | oak_elm yew | oak‸_elm yew |
        | oak/elm yew | oak‸/elm yew |
        | oak.elm yew | oak‸.elm yew |
        | oak,elm yew | oak‸,elm yew |
        | (plum), yew | (plum‸), yew |

  @req:everyday.word-keys @observed @since:8.2
  @passage:backward-word @passage:forward-word
  Rule: C-Left and C-Right move by a word

    @probe:C-Left @command:backward-word
    Scenario: C-Left moves to the start of the word
      When I type "oak elm yew"
      Then the line is "oak elm yew‸"
      When I press "C-Left"
      Then the line is "oak elm ‸yew"

    @probe:C-Left @command:backward-word
    Scenario: C-Left crosses a blank first
      When I type "oak elm yew"
      And I press a key that moves back 3 times
      Then the line is "oak elm ‸yew"
      When I press "C-Left"
      Then the line is "oak ‸elm yew"

    @probe:C-Left @command:backward-word
    Scenario Outline: C-Left takes only letters and digits for a word
      When I type "<text>"
      Then the line is "<text>‸"
      When I press "C-Left"
      Then the line is "<line>"

      Examples:
        | text        | line         |
        | oak elm-yew | oak elm-‸yew |
        | oak elm_yew | oak elm_‸yew |
        | oak elm/yew | oak elm/‸yew |
        | oak elm.yew | oak elm.‸yew |
        | oak elm,yew | oak elm,‸yew |
        | oak (elm),  | oak (‸elm),  |

    @probe:C-Right @command:forward-word
    Scenario: C-Right moves to the end of the word
      When I type "oak elm yew"
      And I press a key that moves back 11 times
      Then the line is "‸oak elm yew"
      When I press "C-Right"
      Then the line is "oak‸ elm yew"

    @probe:C-Right @command:forward-word
    Scenario: C-Right crosses a blank first
      When I type "oak elm yew"
      And I press a key that moves back 8 times
      Then the line is "oak‸ elm yew"
      When I press "C-Right"
      Then the line is "oak elm‸ yew"

    @probe:C-Right @command:forward-word
    Scenario Outline: C-Right takes only letters and digits for a word
      When I type "<text>"
      And I press a key that moves back 11 times
      Then the line is "‸<text>"
      When I press "C-Right"
      Then the line is "<line>"

      Examples:
        | text        | line         |
        | oak-elm yew | oak‸-elm yew |
        | oak_elm yew | oak‸_elm yew |
        | oak/elm yew | oak‸/elm yew |
        | oak.elm yew | oak‸.elm yew |
        | oak,elm yew | oak‸,elm yew |
        | (plum), yew | (plum‸), yew |
