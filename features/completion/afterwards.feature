@section:completion
Feature: What stays of a completion

  @req:complete.list.tall-prompt @observed @since:8.2
  Rule: A list of completions stays in view when the prompt has many rows

    Scenario: A prompt of five rows
      Given the prompt is "one{LFD}two{LFD}three{LFD}four{LFD}> "
      And the completion words are "walnut", "wattle"
      When I type "a wa"
      And I press "TAB TAB"
      Then the terminal shows "walnut"
      And the terminal shows "wattle"

  @req:complete.then-accept @observed @since:8.2
  Rule: A TAB earlier in the line does not make RET complete

    Scenario: The last word could be completed
      Given the completion words are "walnut", "wattle", "elder", "elm"
      When I type "a wa"
      And I press "TAB"
      And I type "ve and an el"
      And I press "RET"
      Then the accepted line is "a wave and an el"
