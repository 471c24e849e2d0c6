@section:miscellaneous
Feature: Expanding a tilde

  @req:misc.tilde-expand
  @passage:tilde-expand
  Rule: tilde-expand expands the tilde that starts the current word

    @command:tilde-expand
    Scenario: A tilde alone becomes the home folder
      When I type "~"
      And I press "M-~"
      Then the line is "{home}"

    @command:tilde-expand
    Scenario: The rest of the path is kept
      When I type "oak ~/trees"
      And I press "M-~"
      Then the line is "oak {home}/trees"

    @command:tilde-expand
    Scenario: The cursor may be inside the word
      When I type "~/trees oak"
      And I press "C-b C-b C-b C-b C-b C-b"
      And I press "M-~"
      Then the line is "{home}/trees oak"

    @command:tilde-expand
    Scenario: Other words are left alone
      When I type "~/oak ~/elm"
      And I press "M-~"
      Then the line is "~/oak {home}/elm"

    Scenario: A word without a tilde stays
      When I type "oak"
      And I press "M-~"
      Then the line is "oak‸"
      When I type " ~"
      And I press "M-~"
      Then the line is "oak {home}"

  @req:misc.tilde-expand-unknown @observed
  Rule: A tilde before a name that is no user is left as it is

    Scenario: The name of no user stays
      Formerly: misc.tilde-expand: The name of no user stays

      When I type "~nosuchwalnut/oak"
      And I press "M-~"
      Then the line is "~nosuchwalnut/oak"
      When I type " ~"
      And I press "M-~"
      Then the line is "~nosuchwalnut/oak {home}"

  @req:misc.tilde-expand-other-key @observed
  Rule: M-& is bound to tilde-expand too

    @command:tilde-expand
    Scenario: M-& expands the word
      When I type "~/oak"
      And I press "M-&"
      Then the line is "{home}/oak"

  @req:misc.tilde-expand-details @observed @since:8.2
  Rule: tilde-expand works on the blank-delimited word at the cursor, and moves to its end

    @command:tilde-expand
    Scenario: The cursor ends after the word
      When I type "~/oak elm"
      And I press "C-a"
      And I press "M-~"
      Then the line is "{home}/oak‸ elm"

    @command:tilde-expand
    Scenario: A tilde just before the cursor expands even inside a word
      When I type "oak~"
      And I press "M-~"
      Then the line is "oak{home}‸"

    Scenario: A tilde further inside a word stays
      When I type "oak~/elm"
      And I press "M-~"
      Then the line is "oak~/elm‸"
      When I press "C-b C-b C-b C-b C-b M-~"
      Then the line is "oak‸~/elm"
      When I press "SPC M-~"
      Then the line is "oak {home}/elm"

    @command:tilde-expand
    Scenario: After a blank, the word before is left alone
      When I type "~/oak "
      And I press "M-~"
      Then the line is "~/oak ‸"
      And the bell does not ring
      When I press "DEL M-~"
      Then the line is "{home}/oak‸"

    @command:tilde-expand
    Scenario: HOME says where home is
      Given the environment variable HOME is "/trees"
      When I type "~/oak"
      And I press "M-~"
      Then the line is "/trees/oak‸"

    @command:tilde-expand
    Scenario: One undo brings the tilde back
      When I type "~/oak"
      And I press "M-~"
      Then the line is "{home}/oak‸"
      When I press "C-_"
      Then the line is "~/oak‸"

  @req:misc.tilde-expand-before @observed @since:8.2
  Rule: From the blank after a word, tilde-expand works on that word

    Scenario: The word before expands
      When I type "~/oak elm"
      And I press "M-b C-b M-~"
      Then the line is "{home}/oak‸ elm"

    Scenario: The word after does not
      When I type "oak ~"
      And I press "C-b C-b M-~"
      Then the line is "oak‸ ~"
      When I press "C-e M-~"
      Then the line is "oak {home}"
