@section:changing-text
Feature: Unusual letters

  @req:case.one-for-one @observed @since:8.2
  Rule: A change of case makes one letter of one letter

    Scenario: A capital I with a dot becomes a plain i
      When I type "İĞDE"
      And I press "C-a M-l"
      Then the line is "iğde‸"

    Scenario: A Greek letter keeps the iota below it
      When I type "ᾳ"
      And I press "C-a M-u"
      Then the line is "ᾼ‸"

  @req:multibyte.old-hangul @observed @since:8.2
  Rule: The vowels and finals of old Hangul go with the consonant before them

    Scenario: One rubout takes the whole syllable
      When I type "oakᄂힱퟋ"
      And I press "DEL RET"
      Then the accepted line is "oak"

  @req:multibyte.leading-mark @observed @since:8.2
  Rule: A combining mark that starts the line goes with the character after it

    Scenario: C-f passes both
      Given the history is "{xCC}{x81}elm"
      When I press "C-p C-a C-f - RET"
      Then the accepted line is "{xCC}{x81}e-lm"
