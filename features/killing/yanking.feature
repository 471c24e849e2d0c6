@section:killing-and-yanking
Feature: Yanking

  @req:yank.top
  @passage:yank @passage:killing.yanking
  Rule: yank inserts the latest kill at the cursor

    @command:yank
    Scenario: C-y puts the text in the middle of the line
      When I type "oak elm ash"
      And I press "C-w M-b C-y"
      Then the line is "oak ash‸elm"

    @command:yank
    Scenario: The text can be yanked again and again
      When I type "oak"
      And I press "C-u C-y C-y C-y"
      Then the line is "oakoakoak‸"

    @command:yank
    Scenario: The latest of several kills is yanked
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y"
      Then the line is "elm‸"

    @since:6.1 @command:yank
    Scenario: Characters of several bytes come back whole
      When I type "é山🌳"
      And I press "C-u"
      And I type "oak "
      And I press "C-y"
      Then the line is "oak é山🌳‸"

    @command:yank
    Scenario: Control characters come back as text
      When I type "oak"
      And I press "C-v C-a C-u C-y C-y RET"
      Then the accepted line is "oak{C-a}oak{C-a}"

    Scenario: With nothing killed, nothing is inserted
      When I type "oak"
      And I press "C-y"
      Then the line is "oak‸"
      When I press "C-u"
      Then the line is "‸"
      When I press "C-y"
      Then the line is "oak‸"

  @req:yank.details @observed @since:8.2
  Rule: yank ignores its argument, and rings when the ring is empty

    @command:yank
    Scenario Outline: The latest kill is inserted once
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u <argument> C-y"
      Then the line is "elm‸"

      Examples:
        | argument |
        | M-2      |
        | M-0      |
        | M--      |

    Scenario: C-y rings with nothing killed
      When I type "oak"
      And I press "C-y"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-u"
      Then the line is "‸"
      When I press "C-y"
      Then the line is "oak‸"
      And the bell does not ring

  @req:yank.pop
  @passage:yank-pop @passage:killing.yanking
  Rule: yank-pop rotates the ring and replaces the yanked text with the new top

    @command:yank-pop
    Scenario: M-y brings the kill before
      When I type "oak"
      And I press "C-u"
      And I type "walnut"
      And I press "C-u C-y M-y"
      Then the line is "oak‸"

    @command:yank-pop
    Scenario: Each M-y goes one kill further back
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u"
      And I type "ash"
      And I press "C-u C-y M-y"
      Then the line is "elm‸"
      When I press "M-y"
      Then the line is "oak‸"

    @command:yank-pop
    Scenario: After the oldest kill comes the newest
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y M-y"
      Then the line is "oak‸"
      When I press "M-y"
      Then the line is "elm‸"
      When I press "M-y"
      Then the line is "oak‸"

    @command:yank-pop
    Scenario: The text around the yank is kept
      When I type "walnut"
      And I press "C-u"
      And I type "fig"
      And I press "C-u"
      And I type "a  pie"
      And I press "C-a C-f C-f C-y M-y"
      Then the line is "a walnut‸ pie"

    @command:yank-pop
    Scenario: The ring stays rotated for the next yank
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y M-y SPC C-y"
      Then the line is "oak oak‸"

    @command:yank-pop
    Scenario: The ring stays rotated on the next line
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y M-y RET C-y"
      Then the line is "oak‸"

    @command:yank-pop
    Scenario: Joined kills are one entry
      When I type "oak elm"
      And I press "C-w C-w"
      And I type "ash"
      And I press "C-u C-y M-y"
      Then the line is "oak elm‸"

    @since:6.1 @command:yank-pop
    Scenario: Wide text is replaced whole
      When I type "oak"
      And I press "C-u"
      And I type "山川"
      And I press "C-u C-y M-y"
      Then the line is "oak‸"

    Scenario: With one kill in the ring, the text stays
      When I type "oak"
      And I press "C-u C-y M-y"
      Then the line is "oak‸"
      When I press "C-u"
      And I type "elm"
      And I press "C-u C-y M-y"
      Then the line is "oak‸"

  @req:yank.pop-after-yank-only
  @passage:yank-pop @passage:killing.yanking
  Rule: yank-pop works only straight after yank or yank-pop

    Scenario: M-y after typing changes nothing
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y"
      And I type "s"
      And I press "M-y"
      Then the line is "elms‸"
      When I press "C-y M-y"
      Then the line is "elmsoak‸"

    Scenario: M-y after moving away and back changes nothing
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y C-b C-f M-y"
      Then the line is "elm‸"
      When I press "C-y M-y"
      Then the line is "elmoak‸"

    Scenario: M-y after a kill changes nothing
      When I type "oak"
      And I press "C-u"
      And I type "ash elm"
      And I press "C-w M-y"
      Then the line is "ash ‸"
      When I press "C-y M-y"
      Then the line is "ash oak‸"

    Scenario: A refused M-y does not rotate the ring
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u M-y C-y"
      Then the line is "elm‸"
      When I press "M-y"
      Then the line is "oak‸"

  @req:yank.pop-details @observed @since:8.2
  Rule: yank-pop goes back one kill at a time, and rings when it cannot

    Scenario: M-y rings when it does not follow a yank
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "M-y"
      Then the line is "elm‸"
      And the bell rings
      When I press "C-w C-y M-y"
      Then the line is "oak‸"
      And the bell does not ring

    @command:yank-pop
    Scenario Outline: An argument is ignored
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u"
      And I type "ash"
      And I press "C-u C-y <argument> M-y"
      Then the line is "elm‸"

      Examples:
        | argument |
        | M-2      |
        | M--      |

    @command:yank-pop
    Scenario: A new kill goes after the newest, however the ring was rotated
      When I type "oak"
      And I press "C-u"
      And I type "elm"
      And I press "C-u C-y M-y"
      And I type "s"
      And I press "C-u C-y M-y"
      Then the line is "elm‸"
