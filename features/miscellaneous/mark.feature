@section:miscellaneous
Feature: The mark

  @req:mark.set @since:6.1
  @passage:set-mark
  Rule: set-mark saves the position of the cursor

    @command:set-mark
    Scenario: C-@ marks a place to come back to
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-@ C-e C-x C-x"
      Then the line is "oak ‸elm"

    @command:set-mark
    Scenario: A new mark replaces the old
      When I type "oak elm"
      And I press "C-a C-f"
      And I press "C-@ M-f C-@ C-e C-x C-x"
      Then the line is "oak‸ elm"

  @req:mark.set-argument @since:6.1
  @passage:set-mark
  Rule: With an argument, set-mark marks that position instead

    @command:set-mark
    Scenario: The cursor stays while the mark is set
      When I type "oak    elm ash"
      And I press "M-5 C-@"
      Then the line is "oak    elm ash‸"
      When I press "C-x C-x M-f"
      Then the line is "oak    elm‸ ash"

  @req:mark.set-numbering @observed @since:6.1
  Rule: The position that an argument gives to set-mark is counted from zero

    @command:set-mark
    Scenario: Position zero is the start of the line
      Formerly: mark.set-argument: Position zero is the start of the line

      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-@ C-e M-0 C-@ C-x C-x"
      Then the line is "‸walnut"
      When I press "C-f C-@ C-e C-x C-x"
      Then the line is "w‸alnut"

    @command:set-mark
    Scenario: The length of the line is its end
      Formerly: mark.set-argument: The length of the line is its end

      When I type "walnut"
      And I press "C-a"
      And I press "M-6 C-@"
      Then the line is "‸walnut"
      When I press "C-x C-x"
      Then the line is "walnut‸"

    @command:set-mark
    Scenario: Position three is after the third character
      When I type "walnut"
      And I press "M-3 C-@"
      Then the line is "walnut‸"
      When I press "C-x C-x"
      Then the line is "wal‸nut"

  @req:mark.exchange @since:6.1
  @passage:exchange-point-and-mark
  Rule: exchange-point-and-mark swaps the cursor and the mark

    @command:exchange-point-and-mark
    Scenario: The cursor goes to the mark
      When I type "oak elm"
      And I press "C-@ C-a"
      Then the line is "‸oak elm"
      When I press "C-x C-x"
      Then the line is "oak elm‸"

    @command:exchange-point-and-mark
    Scenario: A second exchange goes back
      When I type "oak elm"
      And I press "C-a C-f"
      And I press "C-@ M-f C-x C-x"
      Then the line is "o‸ak elm"
      When I press "C-x C-x"
      Then the line is "oak‸ elm"

    @command:exchange-point-and-mark
    Scenario: The mark may be among wide characters
      When I type "山川森"
      And I press "C-b C-b"
      And I press "C-@ C-e"
      Then the line is "山川森‸"
      When I press "C-x C-x"
      Then the line is "山‸川森"

  @req:mark.other-key @observed @since:6.1
  Rule: M-SPC is bound to set-mark too

    @command:set-mark
    Scenario: M-SPC marks a place to come back to
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-SPC C-e C-x C-x"
      Then the line is "oak ‸elm"

  @req:mark.offset @observed @since:8.2
  Rule: The mark is a byte offset, which starts at zero and does not follow the text

    @command:exchange-point-and-mark
    Scenario: With no mark set, the cursor goes to the start
      When I type "oak"
      And I press "C-x C-x"
      Then the line is "‸oak"

    Scenario: Each line starts with the mark at zero
      When I type "oak"
      And I press "C-@ RET"
      And I type "walnut"
      And I press "C-x C-x"
      Then the line is "‸walnut"
      When I press "C-f C-@ C-e C-x C-x"
      Then the line is "w‸alnut"

    @command:set-mark
    Scenario: Typing before the mark does not move it
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-@ C-a"
      And I type "red "
      And I press "C-e C-x C-x"
      Then the line is "red ‸oak elm"

    @command:set-mark
    Scenario: Deleting pulls the mark in to the end of the line
      When I type "walnut"
      And I press "C-@ DEL DEL DEL"
      And I type "rus"
      And I press "C-x C-x"
      Then the line is "wal‸rus"

    @command:set-mark
    Scenario: The argument counts bytes
      When I type "山川森林"
      And I press "M-3 C-@ C-x C-x"
      Then the line is "山‸川森林"

    @command:set-mark
    Scenario Outline: A position outside the line is ignored silently
      When I type "oak"
      And I press "C-b C-b"
      And I press "C-@ C-e <argument> C-@"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-x C-x"
      Then the line is "o‸ak"

      Examples:
        | argument |
        | M-9      |
        | M-- 2    |

  @req:mark.set-by-commands @observed @since:8.2
  Rule: Yanks and kills set the mark

    @command:yank
    Scenario: A yank marks the start of its text
      When I type "elm"
      And I press "C-u"
      And I type "oak "
      And I press "C-y C-x C-x"
      Then the line is "oak ‸elm"

    Scenario Outline: A kill marks the place where the text was
      When I type "oak elm ash"
      And I press "C-b C-b C-b"
      And I press "<keys> C-e"
      And I type "s"
      And I press "C-x C-x"
      Then the line is "<line>"

      Examples:
        | keys  | line       |
        | C-w   | oak ‸ashs  |
        | M-DEL | oak ‸ashs  |
        | M-d   | oak elm ‸s |
        | C-k   | oak elm ‸s |

    @command:unix-line-discard
    Scenario: C-u marks the start of the line
      When I type "oak walnut"
      And I press "C-a C-f C-f C-f C-f"
      And I press "C-@ C-u C-e C-x C-x"
      Then the line is "‸walnut"

  @req:mark.highlight @observed @since:8.2
  Rule: exchange-point-and-mark highlights the region until the next command

    @command:exchange-point-and-mark
    Scenario: The text between the cursor and the mark is highlighted
      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f C-f"
      And I press "C-@ M-f C-x C-x"
      Then the highlighted text is "elm"

    @command:exchange-point-and-mark
    Scenario: A second exchange keeps the highlight
      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f C-f"
      And I press "C-@ M-f C-x C-x C-x C-x"
      Then the line is "oak elm‸ ash"
      And the highlighted text is "elm"

    Scenario: Setting the mark and moving highlights nothing
      When I type "oak elm"
      And I press "C-a"
      And I press "C-@ M-f"
      Then the line is "oak‸ elm"
      And nothing is highlighted
      When I press "C-@ C-e C-x C-x"
      Then the highlighted text is " elm"

    @command:exchange-point-and-mark
    Scenario Outline: The next command ends the highlight, and does not replace the text
      When I type "oak elm"
      And I press "C-x C-x"
      Then the line is "‸oak elm"
      And the highlighted text is "oak elm"
      When I press "<key>"
      Then the line is "<line>"
      And nothing is highlighted

      Examples:
        | key | line      |
        | C-f | o‸ak elm  |
        | x   | x‸oak elm |
        | C-d | ‸ak elm   |
        | C-g | ‸oak elm  |

    @command:exchange-point-and-mark
    Scenario: An accepted line is left plain
      When I type "oak"
      And I press "C-x C-x"
      Then the line is "‸oak"
      When I press "RET"
      Then the accepted line is "oak"
      And nothing is highlighted
