Feature: Locales that a machine may lack

  locales.test.ts builds them, and writes their folder in place of LOCALES.

  Background:
    Given the environment variable LOCPATH is "LOCALES"

  Rule: Completions are in the order of the locale

    Scenario: Case and punctuation count last
      Given the locale is "en_US.UTF-8"
      And the files "Birch", "ash", "Ash", "_elm", "fir-b", "fira", "érable", "yew2", "yew10"
      When I press "M-*"
      Then the line is "ash Ash Birch _elm érable fira fir-b yew10 yew2 ‸"

    Scenario: A menu has the same order
      Given the locale is "en_US.UTF-8"
      And "TAB" is bound to menu-complete
      And the completion words are "Birch", "ash"
      When I press "TAB"
      Then the line is "ash ‸"

    Scenario: Turkish has an order of its own
      Given the locale is "tr_TR.UTF-8"
      And the completion words are "çam", "ceviz", "iğde", "ıhlamur"
      When I press "M-*"
      Then the line is "ceviz çam ıhlamur iğde ‸"

    Scenario: LC_COLLATE comes before LANG
      Given the locale is "en_US.UTF-8"
      And the environment variable LC_COLLATE is "C"
      And the files "Birch", "ash"
      When I press "M-*"
      Then the line is "Birch ash ‸"

  Rule: In Turkish, a letter i keeps its dot or its lack of one

    Background:
      Given the locale is "tr_TR.UTF-8"

    Scenario: Upper case
      When I type "kiraz ılgın"
      And I press "C-a M-2 M-u"
      Then the line is "KİRAZ ILGIN‸"

    Scenario: Lower case
      When I type "KİRAZ ILGIN"
      And I press "C-a M-2 M-l"
      Then the line is "kiraz ılgın‸"

    Scenario: vi's ~
      Given the editor is in vi mode
      When I type "iIs"
      And I press "ESC 0 ~ ~"
      Then the line is "İı‸s"

  Rule: In ISO-8859-1, a byte with the eighth bit can be a letter

    Background:
      Given the locale is "de_DE.ISO-8859-1"

    Scenario: It is part of a word
      When the terminal sends "alte F{xF6}hre"
      And I press "M-DEL RET"
      Then the accepted line is "alte "

    Scenario: A multiplication sign is not
      When the terminal sends "a{xD7}b"
      And I press "M-DEL RET"
      Then the accepted line is "a{xD7}"

    Scenario: It changes case, if the encoding has the other
      When the terminal sends "f{xF6}{xDF}{xFF}e"
      And I press "C-a M-u RET"
      Then the accepted line is "F{xD6}{xDF}{xFF}E"

    Scenario: It is part of vi's word
      Given the editor is in vi mode
      When the terminal sends "F{xF6}hre alt"
      And I press "ESC 0 d w RET"
      Then the accepted line is "alt"
