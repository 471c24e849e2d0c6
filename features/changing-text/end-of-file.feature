@section:changing-text
Feature: The end of input

  @req:text.end-of-file @since:6.1
  @passage:end-of-file
  Rule: C-d on an empty line ends the input

    Scenario: C-d as the first key ends the input
      When I press "C-d"
      Then the input ends
      And no line is accepted

    Scenario: C-d ends the input after a line was accepted
      When I type "oak"
      And I press "RET C-d"
      Then the input ends
      And the accepted line is "oak"

    Scenario: C-d ends the input on a line that was emptied
      When I type "oak"
      And I press "C-u C-d"
      Then the input ends
      And no line is accepted

    @command:delete-char
    Scenario: C-d at the start of a line with text only deletes
      When I type "oak"
      And I press "C-a"
      And I press "C-d"
      Then the line is "‸ak"
      And the editor is still running

    Scenario: A blank is enough to keep the input open
      When I type " "
      And I press "C-d"
      And I type "oak"
      Then the line is " oak‸"
      When I press "C-b C-d"
      Then the line is " oa‸"
      When I press "DEL DEL DEL C-d"
      Then the input ends

  @req:text.end-of-file-after-deleting @since:7.0
  @passage:end-of-file
  Rule: Whatever key came before, C-d on an empty line ends the input

    Scenario: One C-d too many ends the input
      When I type "ox"
      And I press "C-a"
      And I press "C-d C-d"
      Then the line is "‸"
      When I press "C-d"
      Then the input ends

  @req:text.end-of-file-key-only @since:7.0
  @passage:end-of-file @passage:delete-char
  Rule: It is the end-of-file character that ends the input, not delete-char

    Scenario: Another key bound to delete-char leaves the input open
      Given "C-o" is bound to delete-char
      When I press "C-o"
      And I type "oak"
      Then the line is "oak‸"
      When I press "C-b C-o"
      Then the line is "oa‸"

    Scenario: C-d ends the input even when it is bound to another command
      Given "C-d" is bound to backward-char
      When I type "oak"
      And I press "C-d"
      Then the line is "oa‸k"
      When I press "C-e C-u C-d"
      Then the input ends

  @req:text.end-of-file-details @observed @since:8.2
  Rule: Only a C-d that starts a command ends the input

    Scenario: The Delete key rings on an empty line
      When I press "Delete"
      Then the line is "‸"
      And the bell rings
      And the editor is still running
      When I type "oak"
      And I press "C-b Delete"
      Then the line is "oa‸"

    Scenario: C-d after an argument leaves the input open
      When I press "M-2 C-d"
      And I type "oak"
      Then the line is "oak‸"
      When I press "C-a M-2 C-d"
      Then the line is "‸k"

    Scenario: C-d after a prefix key leaves the input open
      When I press "C-x C-d"
      And I type "oak"
      Then the line is "oak‸"
