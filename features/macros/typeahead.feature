@section:keyboard-macros
Feature: Keyboard macros and typeahead

  @req:macro.typeahead-after-replay @observed @since:8.2
  Rule: A key that waits behind a replayed macro is recorded like any other

    Scenario: Appending to a macro, with the next key in the same write
      When I press "C-x ( o C-x ) M-1"
      And the terminal sends "{C-x}(k"
      And I press "C-x ) C-u"
      Then the line is "‸"
      When I press "C-x e"
      Then the line is "ook‸"
