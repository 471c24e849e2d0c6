@section:vi-mode
Feature: The kill ring in vi mode

  @req:vi.kills-replace @observed @since:8.2
  Rule: A deletion or yank straight after another takes its place in the kill ring

    Background:
      Given the editor is in vi mode
      When I type "oak elm ash"
      And I press "ESC 0"

    Scenario: The first of two deletions is lost, and an earlier one is not
      When I type "xwdwx"
      And I press "C-e C-y"
      Then the line is "ak a‸sh"
      When I press "M-y"
      Then the line is "ak o‸sh"

    Scenario: A motion between them keeps both
      When I type "xwx"
      And I press "C-e C-y M-y"
      Then the line is "ak o‸lm ash"

    Scenario: A yank is lost to the deletion after it
      When I type "ywx"
      And I press "C-e C-y M-y"
      Then the line is "o‸ak elm ash"
      When I press "C-k SPC C-y M-y"
      Then the line is "o o‸"
