@section:vi-mode
Feature: Corners of vi mode

  @req:vi.repeat.after-accept @observed @since:8.2
  Rule: Accepting a line in command mode replaces the insertion that a full stop repeats

    Scenario: After an insertion it is lost
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC i"
      And I type "elm"
      And I press "ESC RET ESC ."
      Then the line is "‸"
      When I press "RET"
      And I type "oak"
      And I press "ESC"
      And I type "0x."
      Then the line is "‸k"

    Scenario: After # it is the comment string
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC # ESC ."
      Then the line is "‸#"

  @req:vi.repeat.empty-replace @observed @since:8.2
  Rule: An R that typed nothing is repeated with the insertion before it

    Scenario: The earlier text is typed over the line
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC R ESC ."
      Then the line is "ooa‸k"

  @req:vi.match.unmatched @observed @since:8.2
  Rule: From a character that is no bracket, % stops on an opening bracket that has no match

    Scenario: It rings there
      Given the editor is in vi mode
      When I type "oak (elm"
      And I press "ESC 0 %"
      Then the line is "oak ‸(elm"
      And the bell rings

  @req:vi.history.mark @observed @since:8.2
  Rule: Fetching an entry puts the mark at its end

    Scenario: In command mode
      Given the editor is in vi mode
      And the history is "oak elm"
      When I press "ESC k ` `"
      Then the line is "oak el‸m"

    Scenario: In insert mode
      Given the editor is in vi mode
      And the history is "oak elm"
      When I press "Up ESC 0"
      Then the line is "‸oak elm"
      When I press "` `"
      Then the line is "oak el‸m"

  @req:vi.word.overshoot @observed @since:8.2
  Rule: b goes past a word that starts at the second character

    Scenario: It lands on the first
      Given the editor is in vi mode
      When I type "-oak"
      And I press "ESC b"
      Then the line is "‸-oak"

  @req:vi.replace.kills @observed @since:8.2
  Rule: r and ~ put the character that they replace on the kill ring

    Scenario: r
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC 0 r x $ p"
      Then the line is "xak‸o"

    Scenario: ~
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC 0 ~ $ p"
      Then the line is "Oak‸o"

  @req:vi.case.surplus @observed @since:8.2
  Rule: What is left of the count of ~ goes on switching the last character

    Scenario: One too many switches it back
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC 0 4 ~"
      Then the line is "OA‸k"

  @req:vi.operand.sequence @observed @since:8.2
  Rule: A key that sends a sequence cancels r, and then acts

    Scenario: An arrow moves
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC r Left"
      Then the line is "o‸ak"
      When I type "rx"
      Then the line is "o‸xk"

  @req:vi.convert-meta @observed @since:8.2
  Rule: With convert-meta, a byte whose ESC sequence is not bound acts as the plain key

    Scenario: It is inserted without its eighth bit
      Given the editor is in vi mode
      And the locale is "C"
      When I type "oat"
      And the terminal sends "{xE8}"
      Then the line is "oath‸"

  @req:vi.revert.inserting @observed @since:8.2
  Rule: revert-line rings in the middle of an insertion

    Scenario: It still reverts
      Given the editor is in vi mode
      And "C-o" is bound to revert-line
      When I type "oak"
      And I press "M-i s C-o"
      Then the bell rings
      And the line is "‸oak"

  @req:vi.switch.insertion @observed @since:8.2
  Rule: vi-editing-mode starts an insertion, as i does

    Scenario: Undo rings at its start
      When I type "oak"
      And I press "M-C-j C-_"
      Then the bell rings
      And the line is "oak‸"
      When I press "C-_"
      Then the line is "‸"

  @req:vi.repeat.new-line @observed @since:8.2
  Rule: On a new line, a full stop after & repeats the insertion

    Scenario: The typed text is inserted again
      Given the editor is in vi mode
      When I press "M-& RET o M-."
      Then the line is "‸oo"

  @req:vi.operand.no-paste @observed @since:8.2
  Rule: With enable-bracketed-paste off, only the ESC of a sequence is taken as the operand

    Scenario: The rest is read as keys
      Given the init file has "set enable-bracketed-paste off"
      When I press "C-] M-y"
      Then the line is "y‸"

  @req:vi.count-without-motion @observed @since:8.2 @until:8.2
  Rule: A key that is no motion, after an operator and a count, rings and then acts by itself

    Scenario: An arrow key moves the cursor
      Given the editor is in vi mode
      When I type "alder"
      And I press "M-0"
      And I type "d3"
      And I press "Right"
      Then the line is "a‸lder"
      And the bell rings
