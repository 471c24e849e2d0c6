@since:8.3
Feature: vi mode in 8.3

  @req:vi.change.failed-search @section:vi-mode @command:vi-change-to
  @passage:posix.change @passage:posix.find
  Rule: A c whose character search fails changes nothing, and command mode goes on

    Scenario: With f
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0cfz"
      Then the bell rings
      When I type "$"
      Then the line is "oa‸k"
      When I type "0cfax"
      Then the line is "x‸k"

    Scenario: With F
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "cFz"
      Then the bell rings
      When I type "0"
      Then the line is "‸oak"
      When I type "$cFax"
      Then the line is "ox‸k"

    Scenario: With t
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0ctz"
      Then the bell rings
      When I type "$"
      Then the line is "oa‸k"
      When I type "0ctkx"
      Then the line is "x‸k"

  @req:vi.till-next @section:vi-mode @observed
  @passage:posix.delete @passage:posix.yank @passage:posix.find
  Rule: An operator with t takes the character under the cursor when the one sought is the next

    @command:vi-delete-to
    Scenario: Deleting
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0dta"
      Then the line is "‸ak"
      And the bell does not ring

    @command:vi-yank-to
    Scenario: Copying
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0yta"
      And I type "$p"
      Then the line is "oak‸o"

  @req:vi.empty-motion @section:vi-mode @observed
  @passage:posix.delete
  Rule: An operator that gets no text to work on does not ring

    Scenario: d0 at the start of the line
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0d0"
      Then the line is "‸oak"
      And the bell does not ring
      When I type "ld0"
      Then the line is "‸ak"

    @command:vi-delete-to
    Scenario: D on an empty line
      Given the editor is in vi mode
      When I press "ESC"
      And I type "D"
      Then the bell does not ring
      When I type "ioak"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "hD"
      Then the line is "‸o"

    Scenario: A key that is no motion, after a count
      Given the editor is in vi mode
      When I type "alder"
      And I press "ESC"
      And I type "0d3"
      And I press "Right"
      Then the line is "a‸lder"
      And the bell does not ring

  @req:vi.yank-pop-after-put @section:vi-mode @observed
  Rule: vi-yank-pop replaces the text that was just put with an earlier kill

    @command:vi-yank-pop
    Scenario: Round the ring and back
      Given the editor is in vi mode
      And "q" is bound to vi-yank-pop in vi's command mode
      When I type "oak-elm-ash"
      And I press "ESC"
      And I type "0ye2wye$pq"
      Then the line is "oak-elm-ashoa‸k"
      When I type "q"
      Then the line is "oak-elm-ashel‸m"

  @req:vi.complete.list-after-failure @section:vi-mode @observed
  Rule: After a completion that found nothing, = still inserts a single match

    @command:vi-complete
    Scenario: It is inserted, not listed
      Given the editor is in vi mode
      And the files "yew", "oak"
      When I type "a"
      And I press "TAB C-u"
      And I type "y"
      And I press "ESC ="
      Then the line is "yew‸"

  @req:vi.delete.failed-match @section:vi-mode @erratum
  @passage:posix.delete
  Rule: d% with no bracket to match deletes a character
    The manual says that vi mode follows POSIX, where d with an invalid motion alerts the terminal and deletes nothing.
    GNU Readline rings the bell, and deletes the character under the cursor.

    Scenario: On a line with no bracket
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0d%"
      Then the line is "‸ak"
      And the bell rings
      When I type "A (elm)"
      And I press "ESC"
      And I type "%"
      Then the line is "ak ‸(elm)"
