@section:changing-text
Feature: Changing case

  @req:text.upcase-word
  @passage:upcase-word
  Rule: upcase-word puts the current or following word in upper case

    @command:upcase-word
    Scenario: M-u changes one word
      When I type "oak elm"
      And I press "C-a"
      And I press "M-u"
      Then the line is "OAK elm"

    @command:upcase-word
    Scenario: Between words, M-u changes the next
      When I type "oak, elm ash"
      And I press "C-a C-f C-f C-f"
      And I press "M-u"
      Then the line is "oak, ELM ash"

    @since:6.1 @command:upcase-word
    Scenario: Digits belong to the word, and punctuation ends it
      When I type "oak2elm_ash"
      And I press "C-a"
      And I press "M-u"
      Then the line is "OAK2ELM_ash"

    @since:6.1 @command:upcase-word
    Scenario: Letters beyond ASCII change too
      When I type "crèmeдуб"
      And I press "C-a"
      And I press "M-u"
      Then the line is "CRÈMEДУБ"

  @req:text.downcase-word
  @passage:downcase-word
  Rule: downcase-word puts the current or following word in lower case

    @command:downcase-word
    Scenario: M-l changes one word
      When I type "OaK ELM"
      And I press "C-a"
      And I press "M-l"
      Then the line is "oak ELM"

    @command:downcase-word
    Scenario: Between words, M-l changes the next
      When I type "OAK, ELM ASH"
      And I press "C-a C-f C-f C-f"
      And I press "M-l"
      Then the line is "OAK, elm ASH"

    @since:6.1 @command:downcase-word
    Scenario: Letters beyond ASCII change too
      When I type "CRÈME"
      And I press "C-a"
      And I press "M-l"
      Then the line is "crème"

  @req:text.capitalize-word
  @passage:capitalize-word
  Rule: capitalize-word gives the current or following word a capital

    @command:capitalize-word
    Scenario: M-c changes one word
      When I type "oak elm"
      And I press "C-a"
      And I press "M-c"
      Then the line is "Oak elm"

    @command:capitalize-word
    Scenario: Between words, M-c changes the next
      When I type "oak (elm) ash"
      And I press "C-a C-f C-f C-f"
      And I press "M-c"
      Then the line is "oak (Elm) ash"

    @since:6.1 @command:capitalize-word
    Scenario: Letters beyond ASCII change too
      When I type "éclair"
      And I press "C-a"
      And I press "M-c"
      Then the line is "Éclair"

  @req:text.capitalize-rest @observed
  Rule: capitalize-word puts the rest of the word in lower case

    @command:capitalize-word
    Scenario: The rest of the word goes to lower case
      Formerly: text.capitalize-word: The rest of the word goes to lower case

      When I type "oAK ELM"
      And I press "C-a"
      And I press "M-c"
      Then the line is "Oak ELM"

    @since:6.1 @command:capitalize-word
    Scenario: Beyond ASCII too
      When I type "éCLAIRÉ"
      And I press "C-a"
      And I press "M-c"
      Then the line is "Éclairé"

  @req:text.case-moves @since:6.1
  @passage:upcase-word @passage:downcase-word @passage:capitalize-word
  Rule: Without a negative argument, a change of case moves the cursor past the word

    @command:upcase-word @command:downcase-word @command:capitalize-word
    Scenario: Each command takes up where the last one stopped
      When I type "oak ELM ash fir"
      And I press "C-a"
      And I press "M-u M-l M-c"
      Then the line is "OAK elm Ash‸ fir"

  @req:text.case-negative @since:6.1
  @passage:upcase-word @passage:downcase-word @passage:capitalize-word
  Rule: With a negative argument, the previous word changes and the cursor stays

    @command:upcase-word
    Scenario: M-- M-u raises the word just typed
      When I type "oak elm"
      And I press "M-- M-u"
      Then the line is "oak ELM‸"

    @command:downcase-word
    Scenario: M-- M-l lowers the word before a blank
      When I type "OAK ELM ASH"
      And I press "C-b C-b C-b"
      And I press "M-- M-l"
      Then the line is "OAK elm ‸ASH"

    @command:capitalize-word
    Scenario: M-- M-c gives the word just typed a capital
      When I type "oak elm"
      And I press "M-- M-c"
      Then the line is "oak Elm‸"

  @req:text.case-count @observed
  Rule: An argument is the number of words whose case changes

    @command:upcase-word
    Scenario Outline: M-u with a count
      Formerly: text.upcase-word: An argument is the number of words

      When I type "oak elm ash"
      And I press "C-a"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line        |
        | M-2 M-u | OAK ELM ash |
        | M-9 M-u | OAK ELM ASH |

    @command:downcase-word
    Scenario: M-l with a count
      Formerly: text.downcase-word: An argument is the number of words

      When I type "OAK ELM ASH"
      And I press "C-a"
      And I press "M-2 M-l"
      Then the line is "oak elm ASH"

    @command:capitalize-word
    Scenario: M-c with a count
      Formerly: text.capitalize-word: An argument is the number of words

      When I type "oak-elm ash"
      And I press "C-a"
      And I press "M-2 M-c"
      Then the line is "Oak-Elm ash"

  @req:text.case-negative-count @observed @since:6.1
  Rule: The size of a negative argument is the number of words that change case

    @command:upcase-word
    Scenario: The size of the argument is the number of words
      Formerly: text.case-negative: The size of the argument is the number of words

      When I type "oak elm ash"
      And I press "M-- 2 M-u"
      Then the line is "oak ELM ASH‸"

  @req:text.case-from-cursor @observed @since:8.2
  Rule: Inside a word, only the part on one side of the cursor changes

    @command:upcase-word
    Scenario: M-u starts at the cursor
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "M-u"
      Then the line is "walNUT‸"

    @command:downcase-word
    Scenario: M-l starts at the cursor
      When I type "WALNUT"
      And I press "C-b C-b C-b"
      And I press "M-l"
      Then the line is "WALnut‸"

    @command:capitalize-word
    Scenario: M-c puts the capital at the cursor
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "M-c"
      Then the line is "walNut‸"

    @command:upcase-word
    Scenario: M-- M-u stops at the cursor
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "M-- M-u"
      Then the line is "WAL‸nut"

  @req:text.case-details @observed @since:8.2
  Rule: Case changes one character at a time, and never rings

    @command:capitalize-word
    Scenario: A leading digit takes the place of the capital
      When I type "2ND"
      And I press "C-a"
      And I press "M-c"
      Then the line is "2nd‸"

    @command:capitalize-word
    Scenario: An apostrophe starts a new word
      When I type "oak's"
      And I press "C-a"
      And I press "M-c M-c"
      Then the line is "Oak'S‸"

    @command:upcase-word
    Scenario: A letter with no single capital stays
      When I type "süße"
      And I press "C-a"
      And I press "M-u"
      Then the line is "SÜßE‸"

    @command:upcase-word
    Scenario: A letter may change its size in bytes
      When I type "fındık ezmesi"
      And I press "C-a"
      And I press "M-u"
      Then the line is "FINDIK‸ ezmesi"

    @command:upcase-word
    Scenario: At the end of the line nothing happens
      When I type "oak"
      And I press "M-u"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-a M-u"
      Then the line is "OAK‸"

    Scenario: An argument of zero does nothing
      When I type "oak"
      And I press "C-a"
      And I press "M-0 M-u"
      Then the line is "‸oak"
      When I press "M-u"
      Then the line is "OAK‸"

  @req:text.case-mark @observed @since:8.2
  Rule: Changing case leaves the mark where it is

    Scenario: At the end of the word
      When I type "oak"
      And I press "C-x C-x M-u C-a C-x C-x"
      Then the line is "OAK‸"

  @req:text.case-combining @observed @since:8.2
  Rule: A combining mark does not end the word that is capitalized

    @command:capitalize-word
    Scenario: The letter after the mark stays small
      When I type "año"
      And I press "C-a M-c C-l"
      Then the line is "Año‸"
