@section:killing-and-yanking @since:6.1
Feature: Everyday keys that kill and yank

  @req:everyday.kill-line
  @passage:kill-line @passage:unix-line-discard
  Rule: C-k and C-u kill to the ends of the line

    @probe:C-k @command:kill-line
    Scenario: C-k kills the rest of the line
      When I type "oak elm yew"
      And I press a key that moves back 7 times
      Then the line is "oak ‸elm yew"
      When I press "C-k"
      Then the line is "oak ‸"

    @probe:C-u @command:unix-line-discard
    Scenario: C-u kills back to the start of the line
      When I type "oak elm yew"
      And I press a key that moves back 3 times
      Then the line is "oak elm ‸yew"
      When I press "C-u"
      Then the line is "‸yew"

  @req:everyday.kill-word
  @passage:killing.keys @passage:kill-word @passage:backward-kill-word
  Rule: M-d and M-DEL kill a word

    @probe:M-d @command:kill-word
    Scenario: M-d kills to the end of the word
      When I type "oak elm yew"
      And I press a key that moves back 11 times
      Then the line is "‸oak elm yew"
      When I press "M-d"
      Then the line is "‸ elm yew"

    @probe:M-d @command:kill-word
    Scenario: M-d takes a blank before the word too
      When I type "oak elm yew"
      And I press a key that moves back 8 times
      Then the line is "oak‸ elm yew"
      When I press "M-d"
      Then the line is "oak‸ yew"

    @probe:M-d @command:kill-word
    Scenario Outline: M-d takes only letters and digits for a word
      When I type "<text>"
      And I press a key that moves back 11 times
      Then the line is "‸<text>"
      When I press "M-d"
      Then the line is "<line>"

      Examples:
        | text        | line      |
        | oak-elm yew | ‸-elm yew |
        | oak_elm yew | ‸_elm yew |
        | oak/elm yew | ‸/elm yew |
        | oak.elm yew | ‸.elm yew |
        | oak,elm yew | ‸,elm yew |
        | (plum), yew | ‸), yew   |

    @probe:M-DEL @command:backward-kill-word
    Scenario: M-DEL kills to the start of the word
      When I type "oak elm yew"
      Then the line is "oak elm yew‸"
      When I press "M-DEL"
      Then the line is "oak elm ‸"

    @probe:M-DEL @command:backward-kill-word
    Scenario: M-DEL takes a blank after the word too
      When I type "oak elm yew"
      And I press a key that moves back 3 times
      Then the line is "oak elm ‸yew"
      When I press "M-DEL"
      Then the line is "oak ‸yew"

    @probe:M-DEL @command:backward-kill-word
    Scenario Outline: M-DEL takes only letters and digits for a word
      When I type "<text>"
      Then the line is "<text>‸"
      When I press "M-DEL"
      Then the line is "<line>"

      Examples:
        | text        | line      |
        | oak elm-yew | oak elm-‸ |
        | oak elm_yew | oak elm_‸ |
        | oak elm/yew | oak elm/‸ |
        | oak elm.yew | oak elm.‸ |
        | oak elm,yew | oak elm,‸ |
        | oak (elm),  | oak (‸    |

  @req:everyday.word-rubout
  @passage:unix-word-rubout @passage:killing.keys
  Rule: C-w kills back to a blank

    @probe:C-w @command:unix-word-rubout
    Scenario: C-w kills to the start of the word
      When I type "oak elm yew"
      Then the line is "oak elm yew‸"
      When I press "C-w"
      Then the line is "oak elm ‸"

    @probe:C-w @command:unix-word-rubout
    Scenario: C-w takes a blank after the word too
      When I type "oak elm yew"
      And I press a key that moves back 3 times
      Then the line is "oak elm ‸yew"
      When I press "C-w"
      Then the line is "oak ‸yew"

    @probe:C-w @command:unix-word-rubout
    Scenario Outline: C-w takes punctuation as part of the word
      When I type "<text>"
      Then the line is "<text>‸"
      When I press "C-w"
      Then the line is "<line>"

      Examples:
        | text        | line  |
        | oak elm-yew | oak ‸ |
        | oak elm_yew | oak ‸ |
        | oak elm/yew | oak ‸ |
        | oak elm.yew | oak ‸ |
        | oak elm,yew | oak ‸ |
        | oak (elm),  | oak ‸ |

  @req:everyday.kill-saves
  @passage:killing.ring
  Rule: What is killed can be yanked

    @probe:C-k @command:kill-line
    Scenario: The text of C-k can be yanked
      Otherwise: the text is deleted but cannot be yanked

      When I type "oak"
      And I press a key that moves back 3 times
      Then the line is "‸oak"
      When I press "C-k"
      Then the line is "‸"
      When I press a key that yanks
      Then the line is "oak‸"

    @probe:C-u @command:unix-line-discard
    Scenario: The text of C-u can be yanked
      Otherwise: the text is deleted but cannot be yanked

      When I type "oak"
      Then the line is "oak‸"
      When I press "C-u"
      Then the line is "‸"
      When I press a key that yanks
      Then the line is "oak‸"

    @probe:M-d @command:kill-word
    Scenario: The text of M-d can be yanked
      Otherwise: the text is deleted but cannot be yanked

      When I type "oak"
      And I press a key that moves back 3 times
      Then the line is "‸oak"
      When I press "M-d"
      Then the line is "‸"
      When I press a key that yanks
      Then the line is "oak‸"

    @probe:M-DEL @command:backward-kill-word
    Scenario: The text of M-DEL can be yanked
      Otherwise: the text is deleted but cannot be yanked

      When I type "oak"
      Then the line is "oak‸"
      When I press "M-DEL"
      Then the line is "‸"
      When I press a key that yanks
      Then the line is "oak‸"

    @probe:C-w @command:unix-word-rubout
    Scenario: The text of C-w can be yanked
      Otherwise: the text is deleted but cannot be yanked

      When I type "oak"
      Then the line is "oak‸"
      When I press "C-w"
      Then the line is "‸"
      When I press a key that yanks
      Then the line is "oak‸"

  @req:everyday.yank
  @passage:killing.yanking @passage:yank @passage:yank-pop
  Rule: C-y brings back the latest kill, and M-y the one before

    @probe:C-y @command:yank
    Scenario: C-y inserts the killed text
      When I type "elm"
      And I press a key that kills the word
      And I type "oak "
      Then the line is "oak ‸"
      When I press "C-y"
      Then the line is "oak elm‸"

    @probe:M-y @command:yank-pop
    Scenario: M-y swaps the yanked text for the kill before
      When I type "walnut"
      And I press a key that kills the word
      And I type "elm"
      And I press a key that kills the word
      And I type "oak "
      And I press a key that yanks
      Then the line is "oak elm‸"
      When I press "M-y"
      Then the line is "oak walnut‸"
