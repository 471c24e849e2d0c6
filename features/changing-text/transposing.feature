@section:changing-text
Feature: Transposing

  @req:text.transpose-chars
  @passage:transpose-chars
  Rule: transpose-chars drags the character before the cursor over the one under it

    @command:transpose-chars
    Scenario: C-t swaps the two and moves on
      When I type "oak elm"
      And I press "C-a C-f C-f"
      And I press "C-t"
      Then the line is "oka‸ elm"

    @command:transpose-chars
    Scenario: Repeating C-t drags the character further
      When I type "soak elm"
      And I press "C-a C-f"
      And I press "C-t C-t C-t"
      Then the line is "oaks‸ elm"

    Scenario: At the start of the line there is nothing to drag
      When I type "oak"
      And I press "C-a"
      And I press "C-t"
      Then the line is "‸oak"
      When I press "C-f C-t"
      Then the line is "ao‸k"

    @since:6.1 @command:transpose-chars
    Scenario: Characters of different sizes are swapped whole
      When I type "é山b"
      And I press "C-b C-b"
      And I press "C-t"
      Then the line is "山é‸b"

  @req:text.transpose-chars-count @observed
  Rule: An argument repeats transpose-chars

    @command:transpose-chars
    Scenario: An argument is the distance
      Formerly: text.transpose-chars: An argument is the distance

      When I type "soak elm"
      And I press "C-a C-f"
      And I press "M-3 C-t"
      Then the line is "oaks‸ elm"

  @req:text.transpose-chars-at-end @since:6.1
  @passage:transpose-chars
  Rule: At the end of the line, transpose-chars swaps the last two characters

    @command:transpose-chars
    Scenario: C-t mends the last two characters typed
      When I type "oka"
      And I press "C-t"
      Then the line is "oak‸"

    @command:transpose-chars
    Scenario: Wide characters are swapped whole
      When I type "山川森"
      And I press "C-t"
      Then the line is "山森川‸"

    Scenario: A single character stays
      When I type "a"
      And I press "C-t"
      Then the line is "a‸"
      When I type "o"
      And I press "C-t"
      Then the line is "oa‸"

  @req:text.transpose-chars-negative @since:6.1
  @passage:transpose-chars
  Rule: A negative argument makes transpose-chars do nothing

    Scenario: Inside the line the text stays as it is
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "M-- C-t"
      Then the line is "walnut"
      When I press "C-e C-t"
      Then the line is "walntu‸"

  @req:text.transpose-chars-negative-at-end @erratum @since:8.2
  @passage:transpose-chars
  Rule: At the end of the line, transpose-chars swaps even with a negative argument
    The manual says that a negative argument to transpose-chars has no effect. GNU Readline ignores the argument at
    the end of the line, and swaps the last two characters.

    @command:transpose-chars
    Scenario: M-- C-t swaps the last two characters
      When I type "oka"
      And I press "M-- C-t"
      Then the line is "oak‸"

  @req:text.transpose-chars-details @observed @since:8.2
  Rule: transpose-chars stays within the line, and rings when it has no pair

    Scenario: C-t rings at the start of the line
      When I type "oak"
      And I press "C-a"
      And I press "C-t"
      Then the line is "‸oak"
      And the bell rings
      When I press "C-f C-t"
      Then the line is "ao‸k"
      And the bell does not ring

    Scenario: C-t rings after a single character
      When I type "a"
      And I press "C-t"
      Then the line is "a‸"
      And the bell rings
      When I type "o"
      And I press "C-t"
      Then the line is "oa‸"
      And the bell does not ring

    @command:transpose-chars
    Scenario: Too large an argument drags to the end
      When I type "soak"
      And I press "C-a C-f"
      And I press "M-9 C-t"
      Then the line is "oaks‸"

    @command:transpose-chars
    Scenario: At the end of the line a count means one swap
      When I type "oka"
      And I press "M-2 C-t"
      Then the line is "oak‸"

    Scenario: An argument of zero does nothing, even at the end
      When I type "oka"
      And I press "M-0 C-t"
      Then the line is "oka‸"
      When I press "C-t"
      Then the line is "oak‸"

    @command:transpose-chars
    Scenario: An accent travels with its letter
      When I type "cafés"
      And I press "C-t RET"
      Then the accepted line is "cafsé"

  @req:text.transpose-words
  @passage:transpose-words
  Rule: transpose-words drags the word before the cursor past the word after it

    @command:transpose-words
    Scenario: M-t swaps the words and moves past both
      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f"
      And I press "M-t"
      Then the line is "elm oak‸ ash"

    @command:transpose-words
    Scenario: M-t does the same from the start of the second word
      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f C-f"
      And I press "M-t"
      Then the line is "elm oak‸ ash"

    @command:transpose-words
    Scenario: What separates the words stays in place
      When I type "fig, (walnut) pie"
      And I press "C-a"
      And I press "M-f M-t"
      Then the line is "walnut, (fig‸) pie"

    @command:transpose-words
    Scenario: Repeating M-t drags the word further
      When I type "oak elm ash fir"
      And I press "C-a C-f C-f C-f"
      And I press "M-t M-t"
      Then the line is "elm ash oak‸ fir"

    @since:6.1 @command:transpose-words
    Scenario: Accented words are swapped whole
      When I type "thé crème"
      And I press "C-a C-f C-f C-f"
      And I press "M-t"
      Then the line is "crème thé‸"

  @req:text.transpose-words-at-end @since:6.1
  @passage:transpose-words
  Rule: At the end of the line, transpose-words swaps the last two words

    @command:transpose-words
    Scenario: M-t swaps the last two words typed
      When I type "oak elm ash"
      And I press "M-t"
      Then the line is "oak ash elm‸"

    Scenario: A single word stays
      When I type "oak"
      And I press "M-t"
      Then the line is "oak‸"
      When I type " elm"
      And I press "M-t"
      Then the line is "elm oak‸"

  @req:text.transpose-words-details @observed @since:8.2
  Rule: transpose-words finds its words by moving forward and then back

    @command:transpose-words
    Scenario: Inside a word, that word is swapped with the one before
      When I type "oak elm ash"
      And I press "C-b C-b C-b C-b C-b C-b"
      And I press "M-t"
      Then the line is "elm oak‸ ash"

    Scenario: Inside the first word it rings
      When I type "oak elm"
      And I press "C-a C-f"
      And I press "M-t"
      Then the line is "o‸ak elm"
      And the bell rings
      When I press "C-f C-f M-t"
      Then the line is "elm oak‸"

    @command:transpose-words
    Scenario: Trailing blanks travel with the last word
      When I type "oak elm  "
      And I press "M-t"
      Then the line is "elm   oak‸"

    @command:transpose-words
    Scenario: An argument swaps with a word further on, and leaves those between
      When I type "oak elm ash fir"
      And I press "C-a C-f C-f C-f"
      And I press "M-2 M-t"
      Then the line is "ash elm oak‸ fir"

    Scenario: A negative argument rings
      When I type "oak elm ash"
      And I press "C-b C-b C-b"
      And I press "M-- M-t"
      Then the line is "oak elm ‸ash"
      And the bell rings
      When I press "M-t"
      Then the line is "oak ash elm‸"

    Scenario: An argument of zero does nothing
      When I type "oak elm"
      And I press "C-b C-b C-b C-b"
      And I press "M-0 M-t"
      Then the line is "oak‸ elm"
      When I press "M-t"
      Then the line is "elm oak‸"

  @req:text.shell-transpose-words @erratum @since:8.2 @until:8.2
  @passage:shell-transpose-words
  Rule: There is no shell-transpose-words
    The manual says that shell-transpose-words is a command, bound to M-C-t. GNU Readline has neither the command nor
    the binding: Bash adds them.

    Scenario: M-C-t rings and changes nothing
      When I type "oak elm"
      And I press "M-C-t"
      Then the line is "oak elm‸"
      And the bell rings

    Scenario: A key bound to the name changes nothing
      Given "C-x t" is bound to shell-transpose-words
      When I type "oak elm"
      And I press "C-x t"
      Then the line is "oak elm‸"

  @req:text.transpose-lone-multibyte @observed @since:8.2
  Rule: A line of one multibyte character is long enough for transpose-chars

    Scenario: Nothing changes, and no bell rings
      When I type "木"
      And I press "C-t"
      Then the line is "木‸"
      And the bell does not ring
      When I type "山"
      And I press "C-t"
      Then the line is "山木‸"
