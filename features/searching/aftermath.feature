@section:searching
Feature: What a search leaves behind

  @req:isearch.mark @observed @since:8.2
  Rule: A search that stays on the line leaves the mark at the end of its match

    Scenario: The match is the region afterwards
      When I type "pine cone"
      And I press "C-r"
      And I type "ne"
      And I press "C-j C-x C-x"
      Then the line is "pine cone‸"
      And the highlighted text is "ne"

    Scenario: With no match the mark stays where it was
      When I type "pine cone"
      And I press "M-b C-@ C-e C-r C-j"
      Then the line is "pine cone‸"
      When I press "C-x C-x"
      Then the line is "pine ‸cone"

  @req:isearch.active-region @observed @since:8.2
  Rule: A search that starts with an active region highlights its match even with enable-active-region off

    Scenario: After exchange-point-and-mark
      Given the init file has "set enable-active-region off"
      When I type "pine cone"
      And I press "M-b C-@ C-e C-x C-x C-r"
      And I type "in"
      Then the highlighted text is "in"

  @req:nsearch.region @observed @since:8.2
  Rule: A non-incremental search ends the highlight before it reads its string

    Scenario: The string is plain
      When I type "oak"
      And I press "C-x C-x M-p"
      And I type "e"
      Then nothing is highlighted
      And the line is ":e‸"

  @req:search.prefix-unfinished @observed @since:8.2 @until:8.2
  Rule: A prefix search gives up the unfinished line

    Scenario: Even when it fails
      Given the history is "oak"
      And "C-o" is bound to history-search-backward
      When I type "elm"
      And I press "C-p C-o M->"
      Then the bell rings
      And the line is "oak"
      When I press "RET"
      And I type "fir"
      And I press "C-p M->"
      Then the line is "fir‸"

    Scenario: With an empty prefix, the entry that was shown takes its place
      Given the history is "oak", "asp"
      And "C-o" is bound to history-search-backward
      When I type "elm"
      And I press "C-p C-a C-o"
      Then the line is "oak"
      When I press "M->"
      Then the line is "asp‸"

  @req:isearch.terminators-blank @observed @since:8.2
  Rule: Double quotes do not make a space one of the isearch-terminators, but single ones do

    Scenario: In double quotes the value ends at the space
      Given the history is "an oak"
      And the init file has 'set isearch-terminators "; z"'
      When I press "C-r"
      And I type "an o"
      Then the highlighted text is "an o"

    Scenario: In single quotes the space ends the search
      Given the history is "an oak"
      And the init file has "set isearch-terminators '; z'"
      When I press "C-r"
      And I type "an "
      Then the line is "‸an oak"

  @req:search.substring-ran-out @observed @since:8.2
  Rule: A substring search that looks for a further match in vain leaves point at the end of the last

    Scenario: With too large an argument
      Given the history is "elm", "reed oak one"
      And "C-o" is bound to history-substring-search-backward
      When I type "oak"
      And I press "M-5 C-o"
      Then the line is "reed oak one‸"

  @req:isearch.hand-over @observed @since:8.2
  Rule: The command that ends a search takes its place

    Scenario: It gets the argument
      Given the history is "oak elm asp"
      When I press "M-2 C-r"
      And I type "asp"
      And I press "M-b"
      Then the line is "‸oak elm asp"

    Scenario: A kill joins the one before the search
      Given the history is "oak"
      When I type "elm"
      And I press "C-u"
      Then the line is "‸"
      When I press "C-r"
      And I type "oak"
      And I press "C-k C-y"
      Then the line is "elmoak‸"

    Scenario: yank-last-arg goes on from the one before the search
      Given the history is "an oak", "an elm"
      When I press "M-. C-r M-."
      Then the line is "oak‸"

    Scenario: C-d on an empty line still ends the input
      When I press "M-2 C-r"
      Then the terminal shows "i-search"
      When I press "C-d"
      Then the input ends
