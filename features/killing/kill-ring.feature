@section:killing-and-yanking
Feature: The kill ring

  @req:kill.consecutive
  Rule: Kills made one after another are yanked back as one piece

    @command:unix-word-rubout @command:yank
    Scenario: Two backward kills join in reading order
      When I type "oak elm ash"
      And I press "C-w C-w"
      And I type "and "
      And I press "C-y"
      Then the line is "oak and elm ash‸"
