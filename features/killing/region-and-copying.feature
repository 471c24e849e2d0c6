@section:killing-and-yanking
Feature: Killing the region, and copying

  @req:kill.region @since:6.1
  @passage:kill-region
  Rule: kill-region kills the text between the cursor and the mark

    @command:kill-region
    Scenario: The mark may be before the cursor
      Given "C-o" is bound to kill-region
      When I type "oak elm asp"
      And I press "C-a C-f C-f C-f"
      And I press "C-@ M-f C-o"
      Then the line is "oak asp"

    @command:kill-region
    Scenario: The mark may be after the cursor
      Given "C-o" is bound to kill-region
      When I type "oak elm asp"
      And I press "C-b C-b C-b"
      And I press "C-@ M-b C-o"
      Then the line is "oak ‸asp"

    @command:kill-region
    Scenario: The text can be yanked back
      Given "C-o" is bound to kill-region
      When I type "oak elm"
      And I press "C-a"
      And I press "C-@ M-f C-o C-e C-y"
      Then the line is " elmoak‸"

    Scenario: An empty region kills nothing
      Given "C-o" is bound to kill-region
      When I type "oak"
      And I press "C-b"
      And I press "C-@ C-o"
      Then the line is "oa‸k"
      When I press "C-b C-o"
      Then the line is "o‸k"

    @command:kill-region
    Scenario: Wide characters go whole
      Given "C-o" is bound to kill-region
      When I type "山川森林"
      And I press "C-a C-f"
      And I press "C-@ C-f C-f C-o"
      Then the line is "山林"

  @req:kill.copy-region @since:6.1
  @passage:copy-region-as-kill
  Rule: copy-region-as-kill saves the region for yanking and leaves it in the line

    @command:copy-region-as-kill
    Scenario: The copy can be yanked at once
      Given "C-o" is bound to copy-region-as-kill
      When I type "oak elm"
      And I press "C-a"
      And I press "C-@ M-f C-o"
      Then the line is "oak‸ elm"
      When I press "C-y"
      Then the line is "oakoak‸ elm"

    @command:copy-region-as-kill
    Scenario: The mark may be after the cursor
      Given "C-o" is bound to copy-region-as-kill
      When I type "oak elm"
      And I press "C-@ M-b C-o C-a C-y"
      Then the line is "elm‸oak elm"

  @req:kill.copy-backward-word @since:6.1
  @passage:copy-backward-word
  Rule: copy-backward-word saves the word before the cursor for yanking

    @command:copy-backward-word
    Scenario: The word stays in the line
      Given "C-o" is bound to copy-backward-word
      When I type "oak elm"
      And I press "C-o"
      Then the line is "oak elm‸"
      When I press "C-a C-y"
      Then the line is "elm‸oak elm"

    @command:copy-backward-word
    Scenario: Punctuation ends the word
      Given "C-o" is bound to copy-backward-word
      When I type "reed-elm"
      And I press "C-o C-a C-y"
      Then the line is "elm‸reed-elm"

  @req:kill.copy-forward-word @since:6.1
  @passage:copy-forward-word @passage:arguments.meaning
  Rule: copy-forward-word saves the word after the cursor for yanking

    @command:copy-forward-word
    Scenario: The word stays in the line
      Given "C-o" is bound to copy-forward-word
      When I type "oak elm"
      And I press "C-a"
      And I press "C-o"
      Then the line is "‸oak elm"
      When I press "C-e C-y"
      Then the line is "oak elmoak‸"

    @command:copy-forward-word
    Scenario: Punctuation ends the word
      Given "C-o" is bound to copy-forward-word
      When I type "reed-elm"
      And I press "C-a"
      And I press "C-o C-e C-y"
      Then the line is "reed-elmreed‸"

    @command:copy-forward-word
    Scenario: A negative argument copies backward
      Given "C-o" is bound to copy-forward-word
      When I type "oak elm"
      And I press "M-- C-o C-a C-y"
      Then the line is "elm‸oak elm"

  @req:kill.copy-word-counts @observed @since:6.1
  Rule: The word copies take as many words as the argument says, and a negative one turns copy-backward-word round

    @command:copy-backward-word
    Scenario: A negative argument copies forward
      Formerly: kill.copy-backward-word: A negative argument copies forward

      Given "C-o" is bound to copy-backward-word
      When I type "oak elm"
      And I press "C-a"
      And I press "M-- C-o C-e C-y"
      Then the line is "oak elmoak‸"

    @command:copy-backward-word
    Scenario: Two words are copied backward
      Formerly: kill.copy-backward-word: An argument is the number of words

      Given "C-o" is bound to copy-backward-word
      When I type "oak elm asp"
      And I press "M-2 C-o C-a C-y"
      Then the line is "elm asp‸oak elm asp"

    @command:copy-forward-word
    Scenario: Two words are copied forward
      Formerly: kill.copy-forward-word: An argument is the number of words

      Given "C-o" is bound to copy-forward-word
      When I type "oak elm asp"
      And I press "C-a"
      And I press "M-2 C-o C-e C-y"
      Then the line is "oak elm aspoak elm‸"

  @req:kill.copy-whole-words @observed @since:8.2
  Rule: The word copies take whole words, without what lies between them and the cursor

    @command:copy-backward-word
    Scenario: Inside a word, copy-backward-word takes all of it
      Given "C-o" is bound to copy-backward-word
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-o C-e SPC C-y"
      Then the line is "walnut walnut‸"

    @command:copy-forward-word
    Scenario: Inside a word, copy-forward-word takes all of it
      Given "C-o" is bound to copy-forward-word
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-o C-e SPC C-y"
      Then the line is "walnut walnut‸"

    @command:copy-backward-word
    Scenario: copy-backward-word leaves out the separators
      Given "C-o" is bound to copy-backward-word
      When I type "oak, "
      And I press "C-o C-y"
      Then the line is "oak, oak‸"

    @command:copy-forward-word
    Scenario: copy-forward-word leaves out the separators
      Given "C-o" is bound to copy-forward-word
      When I type "oak, elm"
      And I press "C-a C-f C-f C-f"
      And I press "C-o C-y"
      Then the line is "oakelm‸, elm"

  @req:kill.region-details @observed @since:8.2
  Rule: kill-region leaves the cursor where the region began

    @command:kill-region
    Scenario: The cursor moves back to the mark
      Given "C-o" is bound to kill-region
      When I type "oak elm asp"
      And I press "C-a C-f C-f C-f"
      And I press "C-@ M-f C-o"
      Then the line is "oak‸ asp"

    @command:kill-region
    Scenario: With no mark set, the region begins at the start of the line
      Given "C-o" is bound to kill-region
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-o"
      Then the line is "‸elm"

  @req:kill.empty-region-joins @observed @since:8.2
  Rule: After a command on an empty region, the next kill joins the latest one, however old

    Scenario: kill-region
      Given "C-o" is bound to kill-region
      When I type "oak"
      And I press "C-w"
      And I type "reed "
      And I press "C-@ C-o C-w C-y"
      Then the line is "reed oak‸"

    Scenario: copy-region-as-kill
      Given "C-o" is bound to copy-region-as-kill
      When I type "oak"
      And I press "C-w"
      And I type "reed "
      And I press "C-@ C-o C-w C-y"
      Then the line is "reed oak‸"
