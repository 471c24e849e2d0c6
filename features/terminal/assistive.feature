@section:terminal
Feature: Screen readers and input methods

  @req:terminal.least-output @observed @since:8.2
  Rule: Text that has not changed is not written again, since a screen reader would speak it

    Scenario: A letter at the end writes only itself
      When I type "oak and walnut"
      And I type "s"
      Then the line is "oak and walnuts‸"
      And the editor wrote only "s"

    Scenario: Moving back writes no text
      When I type "oak and walnut"
      And I press a key that moves back
      Then the line is "oak and walnu‸t"
      And the editor wrote no text

  @req:terminal.replaced-letters @observed @since:8.2
  Rule: An input method can rub out letters and send their replacement in one write

    Scenario: A letter gets its accent
      When I type "oak cafe"
      And the terminal sends "{DEL}é"
      And I press "RET"
      Then the accepted line is "oak café"
