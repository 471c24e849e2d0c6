@section:display
Feature: Prompts

  @req:display.prompt @observed
  Rule: The line starts where the prompt ends

    Scenario: An empty prompt
      Given the prompt is ""
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"

    Scenario: A prompt that is wider than the screen
      Given the terminal is 10 columns by 5 rows
      And the prompt is "name a tree: "
      When I type "oak"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak"

    Scenario: A prompt that fills its row exactly
      Given the terminal is 10 columns by 5 rows
      And the prompt is "any tree: "
      When I type "oak"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak"

    @since:6.1
    Scenario: A prompt with accented letters
      Given the terminal is 10 columns by 5 rows
      And the prompt is "érable» "
      When I type "abcdef"
      And I press "C-a"
      Then the line is "‸abcdef"

    @since:6.1
    Scenario: A prompt with double-width characters
      Given the terminal is 10 columns by 5 rows
      And the prompt is "森林> "
      When I type "abcdef"
      And I press "C-a"
      Then the line is "‸abcdef"

  @req:display.prompt.wide-margin @observed
  Rule: A double-width character of the prompt wraps whole

    @since:7.0
    Scenario: A double-width character of the prompt meets the margin
      Formerly: display.prompt: A double-width character of the prompt meets the margin

      Given the terminal is 10 columns by 5 rows
      And the prompt is "a山川森林海> "
      When I type "oak"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak"

    @since:7.0
    Scenario: The gap that it leaves counts when the text wraps
      Given the terminal is 12 columns by 5 rows
      And the prompt is "name a tree木: "
      When I type "sweet chestnut"
      And I press "C-a"
      And I type "a "
      Then the line is "a ‸sweet chestnut"
      When I press "C-e DEL"
      Then the line is "a sweet chestnu‸"

  @req:display.prompt.invisible @observed @since:6.1
  Rule: Text that the application marks as invisible in a prompt reaches the terminal and takes no columns

    Scenario: The prompt is coloured and the line is not
      Given the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "oak"
      Then the text "tree>" is "green"
      And the text "oak" is "plain"

    Scenario: The cursor finds the start of the line
      Given the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "oak elm ash fir yew"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak elm ash fir yew"

    Scenario: The line wraps at the margin and no sooner
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghij"
      Then the line is "abcdefghij‸"

    Scenario: The cursor goes back over the break
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefg"
      And I press "C-b C-b"
      Then the line is "abcde‸fg"

    Scenario: An insertion moves every row
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a"
      And I type "1"
      Then the line is "1‸abcdefghijklmnopqrstuvwxyz"

    Scenario: A short entry leaves nothing of a long one
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      And the history is "oak", "abcdefghijklmnopqrstuvwxyz"
      When I press "C-p C-p"
      Then the line is "oak‸"
      And the text "tree>" is "green"

    Scenario: Several colours
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}me{C-a}{ESC}[0m{C-b}:{C-a}{ESC}[1;34m{C-b}wood{C-a}{ESC}[0m{C-b}> "
      When I type "abcdefgh"
      And I press "C-a"
      Then the line is "‸abcdefgh"
      And the text "me" is "green"
      And the text "wood" is "bold blue"

    Scenario: Invisible text at the very end of the prompt
      Given the prompt is "{C-a}{ESC}[32m{C-b}> {C-a}{ESC}[0m{C-b}"
      When I type "oak elm"
      And I press "C-a C-d"
      Then the line is "‸ak elm"
      And the text "ak elm" is "plain"

    Scenario: A window title
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}]0;a walk in the woods{C-g}{C-b}> "
      When I type "abcdefghijkl"
      And I press "C-a"
      Then the line is "‸abcdefghijkl"

    Scenario: Colour with double-width characters in the prompt and the line
      Given the terminal is 12 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}森>{C-a}{ESC}[0m{C-b} "
      When I type "a山川林海空"
      And I press "C-a C-f"
      Then the line is "a‸山川林海空"

    @since:7.0
    Scenario: A coloured prompt that is wider than the screen
      Given the terminal is 10 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}name a tree:{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghij"
      And I press "C-a"
      And I type "1"
      Then the line is "1‸abcdefghij"

    Scenario: The prompt comes back in colour after a search
      Given the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      And the history is "oak elm"
      When I press "C-r"
      And I type "elm"
      And I press "C-e"
      Then the line is "oak elm‸"
      And the text "tree>" is "green"

    Scenario: The prompt comes back in colour after an argument
      Given the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "oak elm"
      And I press "M-3 C-b"
      Then the line is "oak ‸elm"
      And the text "tree>" is "green"

  @req:display.prompt.lines @observed @since:7.0
  Rule: A prompt may have several lines, and the text follows the last

    Scenario: Editing leaves the first line alone
      Given the prompt is "in the wood{LFD}> "
      When I type "oaks"
      And I press "DEL C-a"
      And I type "x"
      Then the screen is:
        """
        in the wood
        > x‸oak
        """

    Scenario: Moving through the history does not repeat it
      Given the prompt is "in the wood{LFD}> "
      And the history is "elm"
      When I type "oak"
      And I press "C-p"
      Then the screen is:
        """
        in the wood
        > elm
        """
      When I press "C-n"
      Then the screen is:
        """
        in the wood
        > oak
        """

    Scenario: Only the last line counts towards the margin
      Given the terminal is 10 columns by 5 rows
      And the prompt is "trees{LFD}> "
      When I type "abcdefghij"
      And I press "C-a"
      Then the screen is:
        """
        trees
        > ‸abcdefgh
        ij
        """

    Scenario: The first line may wrap
      Given the terminal is 10 columns by 5 rows
      And the prompt is "deep in the wood{LFD}> "
      When I type "oak"
      And I press "C-a"
      Then the screen is:
        """
        deep in th
        e wood
        > ‸oak
        """

    Scenario: The last line may be empty
      Given the prompt is "trees{LFD}"
      When I type "oak"
      And I press "C-a"
      Then the screen is:
        """
        trees
        ‸oak
        """

    Scenario: Each new prompt has all its lines
      Given the prompt is "{LFD}trees{LFD}> "
      When I type "oak"
      And I press "RET"
      Then the terminal shows these rows:
        """
        > oak

        trees
        > ‸
        """

  @req:display.prompt.lines-history @observed @since:6.1
  Rule: A fetched entry follows the last line of the prompt, with the cursor at its end

    Scenario: Moving through the history does not repeat it
      Given the prompt is "in the wood{LFD}> "
      And the history is "elm"
      When I type "oak"
      And I press "C-p"
      Then the screen is:
        """
        in the wood
        > elm‸
        """
      When I press "C-n"
      Then the screen is:
        """
        in the wood
        > oak‸
        """

  @req:display.prompt.lines-invisible @observed @since:6.1
  Rule: Invisible text in any line of a prompt takes no columns

    Scenario: Colour in the first line does not shift the last
      Formerly: display.prompt.lines: Colour in the first line does not shift the last

      Given the terminal is 10 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}trees{C-a}{ESC}[0m{C-b}{LFD}> "
      When I type "abcdefghij"
      And I press "C-a"
      Then the screen is:
        """
        trees
        > ‸abcdefgh
        ij
        """
      And the text "trees" is "green"

    Scenario: Colour in both lines
      Formerly: display.prompt.lines: Colour in both lines

      Given the terminal is 10 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}trees{C-a}{ESC}[0m{C-b}{LFD}{C-a}{ESC}[1;34m{C-b}>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghij"
      And I press "C-a"
      And I type "1"
      Then the screen is:
        """
        trees
        > 1‸abcdefg
        hij
        """
      And the text ">" is "bold blue"
