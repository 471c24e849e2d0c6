@section:miscellaneous
Feature: Searching for a character

  @req:misc.character-search @since:6.1
  @passage:character-search
  Rule: character-search moves to the next occurrence of a character

    @command:character-search
    Scenario: C-] lands on the character
      When I type "oak elm"
      And I press "C-a"
      And I press "C-] e"
      Then the line is "oak ‸elm"

    @command:character-search
    Scenario: The character under the cursor is passed over
      When I type "banana"
      And I press "C-a C-f"
      And I press "C-] a"
      Then the line is "ban‸ana"

    @command:character-search
    Scenario: Case matters
      When I type "oak Elm elm"
      And I press "C-a"
      And I press "C-] e"
      Then the line is "oak Elm ‸elm"

    @command:character-search
    Scenario: A blank can be the target
      When I type "oak elm"
      And I press "C-a"
      And I press "C-] SPC"
      Then the line is "oak‸ elm"

    @command:character-search
    Scenario: A wide character can be the target
      When I type "山川森林"
      And I press "C-a"
      And I press "C-]"
      And I type "森"
      Then the line is "山川‸森林"

    @command:character-search
    Scenario: A negative argument searches backward
      When I type "banana"
      And I press "M-- C-] n"
      Then the line is "bana‸na"

    @command:character-search
    Scenario: With no occurrence ahead, the cursor stays and the key is not inserted
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-] o"
      Then the line is "oak ‸elm"

  @req:misc.character-search-backward @since:6.1
  @passage:character-search-backward
  Rule: character-search-backward moves to the previous occurrence of a character

    @command:character-search-backward
    Scenario: M-C-] lands on the character
      When I type "oak elm"
      And I press "M-C-] k"
      Then the line is "oa‸k elm"

    @command:character-search-backward
    Scenario: The character under the cursor is passed over
      When I type "banana"
      And I press "C-b"
      And I press "M-C-] a"
      Then the line is "ban‸ana"

    @command:character-search-backward
    Scenario: The first character of the line can be found
      When I type "oak elm"
      And I press "M-C-] o"
      Then the line is "‸oak elm"

    @command:character-search-backward
    Scenario: An accented character can be the target
      When I type "crème brûlée"
      And I press "M-C-]"
      And I type "è"
      Then the line is "cr‸ème brûlée"

    @command:character-search-backward
    Scenario: A negative argument searches forward
      When I type "banana"
      And I press "C-a"
      And I press "M-- M-C-] n"
      Then the line is "ba‸nana"

    @command:character-search-backward
    Scenario: With no occurrence behind, the cursor stays and the key is not inserted
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-C-] m"
      Then the line is "oak ‸elm"

  @req:misc.character-search-count @observed
  Rule: An argument says which occurrence of the character to go to

    @since:6.1 @command:character-search
    Scenario: An argument picks a later occurrence
      Formerly: misc.character-search: An argument picks a later occurrence

      When I type "banana"
      And I press "C-a"
      And I press "M-3 C-] a"
      Then the line is "banan‸a"

    @since:6.1 @command:character-search-backward
    Scenario: An argument picks an earlier occurrence
      Formerly: misc.character-search-backward: An argument picks an earlier occurrence

      When I type "banana"
      And I press "M-3 M-C-] a"
      Then the line is "b‸anana"

  @req:misc.character-search-details @observed @since:8.2
  Rule: A character search takes any key as its target, and rings when it fails

    @command:character-search
    Scenario: A failed search rings
      When I type "oak"
      And I press "C-a"
      And I press "C-] z"
      Then the line is "‸oak"
      And the bell rings

    @command:character-search
    Scenario: Too large a count stops at the last occurrence and rings
      When I type "banana"
      And I press "C-a"
      And I press "M-9 C-] n"
      Then the line is "bana‸na"
      And the bell rings

    @command:character-search
    Scenario: An argument of zero reads the character and stays
      When I type "banana"
      And I press "C-a"
      And I press "M-0 C-] n"
      Then the line is "‸banana"

    @command:character-search
    Scenario: A control character can be the target
      When I type "oak"
      And I press "C-v C-e"
      And I type "elm"
      And I press "C-a C-] C-e C-d"
      Then the line is "oak‸elm"

    @command:character-search
    Scenario: RET is a target, and does not accept the line
      When I type "oak"
      And I press "C-a"
      And I press "C-] RET"
      Then the line is "‸oak"
      And no line is accepted
