@section:numeric-arguments
Feature: Showing the argument

  @req:argument.display @observed @since:8.2
  Rule: While an argument is typed, it is shown in place of the prompt

    @command:digit-argument
    Scenario: The number grows with each digit
      When I type "oak"
      And I press "M-1"
      Then the screen is:
        """
        (arg: 1) oak‸
        """
      When I press "2"
      Then the screen is:
        """
        (arg: 12) oak‸
        """

    @command:digit-argument
    Scenario: A minus alone is shown as minus one
      When I type "oak"
      And I press "M--"
      Then the screen is:
        """
        (arg: -1) oak‸
        """
      When I press "3"
      Then the screen is:
        """
        (arg: -3) oak‸
        """

    @command:digit-argument
    Scenario: The cursor keeps its place in the text
      When I type "oak"
      And I press "C-b C-b"
      And I press "M-0"
      Then the screen is:
        """
        (arg: 0) o‸ak
        """

    @command:universal-argument
    Scenario: universal-argument shows its powers of four
      Given "C-o" is bound to universal-argument
      When I type "oak"
      And I press "C-o"
      Then the screen is:
        """
        (arg: 4) oak‸
        """
      When I press "C-o"
      Then the screen is:
        """
        (arg: 16) oak‸
        """

    @command:digit-argument
    Scenario: The prompt comes back after the command
      When I type "oak"
      And I press "M-2 C-b"
      Then the screen is:
        """
        > o‸ak
        """

    Scenario: The prompt comes back after C-g
      When I type "oak"
      And I press "M-2"
      Then the terminal shows "(arg: 2)"
      When I press "C-g"
      Then the bell rings
      And the screen is:
        """
        > oak‸
        """

    @command:digit-argument
    Scenario: A longer prompt is replaced whole
      Given the prompt is "name a kind of tree: "
      When I type "oak"
      And I press "M-2"
      Then the screen is:
        """
        (arg: 2) oak‸
        """

    @command:digit-argument
    Scenario: Only the last line of the prompt is replaced
      Given the prompt is "trees{LFD}> "
      When I type "oak"
      And I press "M-2"
      Then the screen is:
        """
        trees
        (arg: 2) oak‸
        """
