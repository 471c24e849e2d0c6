@since:6.1
Feature: Everyday text

  @req:everyday.unicode @section:display
  @passage:essentials.typing @passage:self-insert
  Rule: Accented and wide characters are edited like any others

    @probe:unicode
    Scenario: Accented letters can be typed
      Otherwise: accented letters are lost or garbled

      When I type "crème brûlée"
      Then the line is "crème brûlée‸"

    @probe:unicode
    Scenario: Wide characters can be typed
      Otherwise: wide characters are lost or garbled, or the cursor is misplaced

      When I type "山川 森"
      Then the line is "山川 森‸"

    @probe:unicode
    Scenario: The cursor crosses each in one move
      Otherwise: the cursor does not cross them one at a time

      When I type "oak é山川"
      Then the line is "oak é山川‸"
      When I press a key that moves back 3 times
      And I type "x"
      Then the line is "oak x‸é山川"

    @probe:unicode
    Scenario: Each is rubbed out whole
      Otherwise: they are not rubbed out one at a time

      When I type "oak é山"
      Then the line is "oak é山‸"
      When I press a key that rubs out 2 times
      And I type "x"
      Then the line is "oak x‸"

  @req:everyday.long-line @section:display
  @passage:horizontal-scroll-mode @passage:essentials.typing
  Rule: A line that is longer than a row wraps

    @probe:long-line
    Scenario: The end of a long line is in view
      Otherwise: the end of the line is not in view

      Given the terminal is 40 columns by 10 rows
      When I type "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP"
      Then the terminal shows "MNOP‸"

    @probe:long-line
    Scenario: All of a long line is in view
      Otherwise: the line does not simply wrap at the margin

      Given the terminal is 40 columns by 10 rows
      When I type "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP"
      Then the line is "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP‸"
      And the terminal shows "abcdefgh"

    @probe:long-line
    Scenario: Text can be put in on an earlier row
      Otherwise: an edit on an earlier row is drawn wrongly

      Given the terminal is 40 columns by 10 rows
      When I type "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP"
      Then the line is "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP‸"
      When I press a key that moves back 26 times
      And I type "-"
      Then the line is "abcdefghijklmnopqrstuvwxyz-‸0123456789ABCDEFGHIJKLMNOP"

  @req:everyday.paste @section:display @since:8.2
  @passage:bracketed-paste-begin @passage:enable-bracketed-paste
  Rule: A paste is taken as text

    @probe:paste
    Scenario: Pasted words go into the line
      Otherwise: pasted text is lost or garbled

      When I type "oak "
      And I paste "elm yew"
      Then the line is "oak elm yew‸"

    @probe:paste
    Scenario: The terminal is asked to bracket pastes
      Otherwise: bracketed paste is off, so a paste looks like typing

      When I type "oak"
      Then the terminal mode "bracketed paste" is on

    @probe:paste
    Scenario: A pasted newline does not enter the line
      Otherwise: a pasted newline enters the line

      When I paste "oak{RET}elm"
      Then no line is accepted
      And the terminal shows "elm"

  @req:everyday.resize @section:display @observed @since:8.2
  @passage:horizontal-scroll-mode
  Rule: Editing goes on at the new width after a resize

    @probe:resize
    Scenario: Typing goes on after a resize
      Otherwise: a short line is garbled by a resize

      When I type "oak"
      And I resize the terminal to 60 columns by 24 rows
      And I type " elm"
      Then the line is "oak elm‸"

    @probe:resize
    Scenario: A long line is drawn for a narrower terminal
      Otherwise: a long line is drawn wrongly when the window narrows and, as in xterm, its rows are not rewrapped

      When I type "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP"
      And I resize the terminal to 40 columns by 24 rows
      And I press a key that moves back 26 times
      And I type "-"
      Then the line is "abcdefghijklmnopqrstuvwxyz-‸0123456789ABCDEFGHIJKLMNOP"

    @probe:resize
    Scenario: A long line is drawn for a wider terminal
      Otherwise: a wrapped line is drawn wrongly when the window widens and, as in xterm, its rows are not rewrapped

      Given the terminal is 40 columns by 10 rows
      When I type "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP"
      Then the line is "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOP‸"
      When I resize the terminal to 80 columns by 10 rows
      And I press a key that moves back 26 times
      And I type "-"
      Then the line is "abcdefghijklmnopqrstuvwxyz-‸0123456789ABCDEFGHIJKLMNOP"
