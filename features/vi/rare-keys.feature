@section:vi-mode
Feature: Rare keys in vi mode

  Background:
    Given the editor is in vi mode

  @req:vi.motion-universal-argument @observed @since:8.2
  Rule: In the count of an operator's motion, universal-argument multiplies by four even after digits

    Scenario: Two times four characters
      Given "C-o" is bound to universal-argument in vi's command mode
      When I type "oak elm asp"
      And I press "ESC 0 d 2 C-o l"
      Then the line is "‸asp"

  @req:vi.case-without-counterpart @observed @since:8.2
  Rule: ~ takes a letter that has no other case for a letter all the same

    Scenario: It does not ring at the end of the line
      When I type "fuß"
      And I press "ESC h ~ ~"
      Then the line is "fU‸ß"
      And the bell does not ring
