@section:history @since:6.1
Feature: Everyday keys for the history

  @req:everyday.history
  @passage:previous-history @passage:next-history
  Rule: C-p and C-n move through the history

    @probe:C-p @command:previous-history
    Scenario: C-p recalls the latest line
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press "C-p"
      Then the line is "plum tart"

    @probe:C-p @command:previous-history
    Scenario: C-p again recalls the line before
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press "C-p"
      Then the line is "plum tart"
      When I press "C-p"
      Then the line is "walnut pie"

    @probe:C-p @command:previous-history
    Scenario: C-p recalls the latest line whatever has been typed
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I type "wal"
      Then the line is "wal‸"
      When I press "C-p"
      Then the line is "plum tart"

    @probe:C-n @command:next-history
    Scenario: C-n goes to the next line
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press a key that recalls an older line 3 times
      Then the line is "oak elm"
      When I press "C-n"
      Then the line is "walnut pie"

  @req:everyday.history-keys @observed @since:8.2
  @passage:previous-history @passage:next-history
  Rule: Up and Down move through the history

    @probe:Up @command:previous-history
    Scenario: Up recalls the latest line
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press "Up"
      Then the line is "plum tart"

    @probe:Up @command:previous-history
    Scenario: Up again recalls the line before
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press "Up"
      Then the line is "plum tart"
      When I press "Up"
      Then the line is "walnut pie"

    @probe:Up @command:previous-history
    Scenario: Up recalls the latest line whatever has been typed
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I type "wal"
      Then the line is "wal‸"
      When I press "Up"
      Then the line is "plum tart"

    @probe:Down @command:next-history
    Scenario: Down goes to the next line
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press a key that goes up in the history 3 times
      Then the line is "oak elm"
      When I press "Down"
      Then the line is "walnut pie"

  @req:everyday.history-details @observed @since:8.2
  @passage:previous-history @passage:next-history
  Rule: A recalled line is ready to be added to, and the unfinished line is kept

    @probe:C-p @command:previous-history
    Scenario: C-p leaves the cursor at the end
      Otherwise: does not put the cursor at the end of the recalled line

      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press "C-p"
      Then the line is "plum tart"
      When I type "s"
      Then the line is "plum tarts‸"

    @probe:Up @command:previous-history
    Scenario: Up leaves the cursor at the end
      Otherwise: does not put the cursor at the end of the recalled line

      Given the history is "oak elm", "walnut pie", "plum tart"
      When I press "Up"
      Then the line is "plum tart"
      When I type "s"
      Then the line is "plum tarts‸"

    @probe:C-n @command:next-history
    Scenario: C-n comes back to what was being typed
      Otherwise: does not bring back what was being typed

      Given the history is "oak elm", "walnut pie", "plum tart"
      When I type "plu"
      And I press a key that recalls an older line
      Then the line is "plum tart"
      When I press "C-n"
      Then the line is "plu"

    @probe:Down @command:next-history
    Scenario: Down comes back to what was being typed
      Otherwise: does not bring back what was being typed

      Given the history is "oak elm", "walnut pie", "plum tart"
      When I type "plu"
      And I press a key that goes up in the history
      Then the line is "plum tart"
      When I press "Down"
      Then the line is "plu"

  @req:everyday.last-word
  @passage:yank-last-arg
  Rule: M-. inserts the last word of earlier lines

    @probe:M-. @command:yank-last-arg
    Scenario: M-. inserts the last word of the latest line
      Given the history is "oak elm", "walnut pie", "plum tart"
      When I type "yew "
      Then the line is "yew ‸"
      When I press "M-."
      Then the line is "yew tart‸"

    @probe:M-. @command:yank-last-arg
    Scenario: M-. again takes the line before
      Otherwise: a second M-. does not put the last word of the line before in its place

      Given the history is "oak elm", "walnut pie", "plum tart"
      When I type "yew "
      And I press "M-."
      Then the line is "yew tart‸"
      When I press "M-."
      Then the line is "yew pie‸"

    @probe:M-. @command:yank-last-arg
    Scenario: M-. takes a path for one word
      Given the history is "oak trees/elm-2.txt"
      When I type "yew "
      Then the line is "yew ‸"
      When I press "M-."
      Then the line is "yew trees/elm-2.txt‸"

  @req:everyday.accept
  @passage:interaction.accept @passage:accept-line
  Rule: RET enters the whole line

    @probe:RET @command:accept-line
    Scenario: RET starts a new line
      When I type "oak elm"
      Then the line is "oak elm‸"
      When I press "RET"
      Then the line is "‸"
      And the terminal shows "oak elm"

    @probe:RET @command:accept-line
    Scenario: RET in the middle hands over all of the line
      Otherwise: does not hand over the whole line when the cursor is inside it

      When I type "oak elm"
      And I press a key that moves back 3 times
      Then the line is "oak ‸elm"
      When I press "RET"
      Then the accepted line is "oak elm"
