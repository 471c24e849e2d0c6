@section:killing-and-yanking
Feature: Killing at the end of a word

  @req:kill.word.last-letter @passage:kill-word
  Rule: On a word's last letter, kill-word takes that letter and spares the next word

    @command:kill-word
    Scenario: M-d before the last letter
      When I type "oak elm"
      And I press "C-a C-f C-f M-d"
      And I type "t"
      Then the line is "oat‸ elm"
