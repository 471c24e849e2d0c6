@section:vi-mode
Feature: Arrow keys in vi's insertion mode

  @req:vi.insert.arrow-to-end @observed @since:8.2
  Rule: In insertion mode Right moves past the last character

    Scenario: Left and then Right come back to the end
      Given the editor is in vi mode
      When I type "walnut"
      And I press "Left"
      Then the line is "walnu‸t"
      When I press "Right"
      And I type "s"
      Then the line is "walnuts‸"
      When I press "ESC 0"
      Then the line is "‸walnuts"
