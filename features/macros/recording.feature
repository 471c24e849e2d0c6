@section:keyboard-macros
Feature: Keyboard macros

  @req:macro.record
  @passage:start-kbd-macro @passage:end-kbd-macro @passage:call-last-kbd-macro
  Rule: The keys typed between start-kbd-macro and end-kbd-macro are replayed by call-last-kbd-macro

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: Recorded text is typed again
      When I press "C-x ("
      And I type "oak "
      And I press "C-x )"
      Then the line is "oak ‸"
      When I press "C-x e"
      Then the line is "oak oak ‸"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: Keys before and after the recording are left out
      When I type "elm "
      And I press "C-x ("
      And I type "oak "
      And I press "C-x )"
      And I type "ash "
      And I press "C-x e"
      Then the line is "elm oak ash oak ‸"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: Recorded commands act where the cursor now is
      When I type "oak elm ash"
      And I press "C-a"
      And I press "C-x ( M-c"
      And I type ","
      And I press "C-x ) C-x e"
      Then the line is "Oak, Elm,‸ ash"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: Recorded control keys are replayed
      When I type "oak"
      And I press "C-x ( C-a"
      And I type "x"
      And I press "C-e"
      And I type "y"
      And I press "C-x ) C-x e"
      Then the line is "xxoakyy‸"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: A recorded kill and yank work on the new text
      When I type "oak"
      And I press "C-x ( C-u C-y C-y C-x ) C-x e"
      Then the line is "oakoakoakoak‸"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: A quoted character is replayed
      When I press "C-x ( C-v C-a x C-x ) C-x e RET"
      Then the accepted line is "{C-a}x{C-a}x"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: A recorded RET accepts a line each time
      When I press "C-x ("
      And I type "oak"
      And I press "RET"
      And I type "elm "
      And I press "C-x ) C-x e"
      Then the line is "elm ‸"
      And the accepted lines are "oak", "elm oak"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: A recorded argument is replayed
      When I type "walnuts"
      And I press "C-a"
      And I press "C-x ( M-3 C-d C-x ) C-x e"
      Then the line is "‸s"

  @req:macro.last
  @passage:call-last-kbd-macro
  Rule: call-last-kbd-macro replays the latest macro, any number of times

    @command:call-last-kbd-macro
    Scenario: The macro can be called again
      When I press "C-x ("
      And I type "ab"
      And I press "C-x ) C-x e C-x e"
      Then the line is "ababab‸"

    @command:call-last-kbd-macro
    Scenario: A new recording replaces the old
      When I press "C-x ("
      And I type "oak "
      And I press "C-x ) C-x ("
      And I type "elm "
      And I press "C-x ) C-x e"
      Then the line is "oak elm elm ‸"

    @command:call-last-kbd-macro
    Scenario: The macro outlasts the line
      When I press "C-x ("
      And I type "oak"
      And I press "C-x ) RET"
      Then the line is "‸"
      When I press "C-x e"
      Then the line is "oak‸"

    Scenario: With no macro, nothing is typed
      When I type "oak"
      And I press "C-x e"
      Then the line is "oak‸"
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

  @req:macro.count @observed
  Rule: An argument repeats a macro, and a command in a macro

    @command:call-last-kbd-macro
    Scenario: The macro is repeated
      Formerly: macro.last: An argument repeats it

      When I press "C-x ("
      And I type "ab"
      And I press "C-x ) SPC M-3 C-x e"
      Then the line is "ab ababab‸"

    @command:start-kbd-macro @command:end-kbd-macro @command:call-last-kbd-macro
    Scenario: A recorded argument of one digit is replayed
      Formerly: macro.record: A recorded argument of one digit is replayed

      When I press "C-x ( M-3 x SPC C-x ) C-x e"
      Then the line is "xxx xxx ‸"

  @req:macro.keys-not-saved @erratum @since:8.2
  @passage:start-kbd-macro
  Rule: Some keys are left out of the recording
    The manual says that the characters typed during a recording are saved in the macro. GNU Readline leaves out the
    plain digits of an argument, and the character that a character search reads.

    @command:call-last-kbd-macro
    Scenario: The second digit of an argument is lost
      When I press "C-x ( M-1 2 x C-x ) SPC C-x e"
      Then the line is "xxxxxxxxxxxx x‸"

    @command:call-last-kbd-macro
    Scenario: A character search takes the next recorded key as its target
      When I type "oak elm"
      And I press "C-x ( C-a C-] e"
      And I type "x"
      And I press "C-x )"
      Then the line is "oak x‸elm"
      When I press "C-x e"
      Then the line is "oak ‸xelm"

  @req:macro.append @observed @since:8.2
  Rule: With an argument, start-kbd-macro replays the last macro and records on from its end, replay included

    @command:start-kbd-macro
    Scenario: The new keys are added to the old
      When I press "C-x ("
      And I type "oak "
      And I press "C-x ) M-1 C-x ("
      Then the line is "oak oak ‸"
      When I type "elm "
      And I press "C-x ) C-u C-x e"
      Then the line is "oak oak elm ‸"

  @req:macro.misuse @observed @since:8.2
  Rule: A macro command out of place rings the bell

    Scenario: C-x ) rings when nothing is being recorded
      When I type "oak"
      And I press "C-x )"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

    Scenario: C-x e rings when there is no macro
      When I type "oak"
      And I press "C-x e"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

    @command:call-last-kbd-macro
    Scenario: C-x e during a recording rings, and only its last key is left out
      When I press "C-x ("
      And I type "oak"
      And I press "C-x e"
      Then the line is "oak‸"
      And the bell rings
      When I type "s"
      And I press "C-x ) SPC C-x e"
      Then the line is "oaks oak‸"

    Scenario: C-x ( during a recording rings and ends it
      When I press "C-x ("
      And I type "oak"
      And I press "C-x ("
      Then the line is "oak‸"
      And the bell rings
      When I press "C-x )"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

  @req:macro.abort @observed @since:8.2
  Rule: An aborted command ends a recording or a replay, and the macro is forgotten

    @command:abort
    Scenario: C-g throws the recording away
      When I press "C-x ("
      And I type "oak"
      And I press "C-g C-x ) C-x e"
      Then the line is "oak‸"
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

    @command:abort
    Scenario: C-g throws a finished macro away too
      When I press "C-x ("
      And I type "oak"
      And I press "C-x ) C-g C-x e"
      Then the line is "oak‸"
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

    Scenario: An unbound key throws the recording away
      When I press "C-x ("
      And I type "oak"
      And I press "C-^ C-x ) C-x e"
      Then the line is "oak‸"
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "oakss‸"

    @command:call-last-kbd-macro
    Scenario: A command that only rings does not stop the replay
      When I press "C-x ( C-f"
      And I type "oak"
      And I press "C-x ) C-x e"
      Then the line is "oakoak‸"

  @req:macro.replay-details @observed @since:8.2
  Rule: A replay is its keys, and nothing more

    @command:call-last-kbd-macro
    Scenario: An arrow key is replayed
      When I press "C-x ("
      And I type "ab"
      And I press "Left C-x ) C-x e"
      Then the line is "aa‸bb"

    @command:call-last-kbd-macro
    Scenario: A count of zero replays nothing
      When I press "C-x ("
      And I type "oak"
      And I press "C-x ) M-0 C-x e"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-x e"
      Then the line is "oakoak‸"

    @command:call-last-kbd-macro
    Scenario: Undo takes back the replayed commands one at a time
      When I type "walnut"
      And I press "C-a"
      And I press "C-x ( C-d C-d C-x ) C-x e"
      Then the line is "‸ut"
      When I press "C-_"
      Then the line is "n‸ut"

  @req:macro.capital-meta @observed @since:8.2
  Rule: A capital meta letter is recorded in both cases

    Scenario: It is printed twice
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ( M-F C-x ) C-o"
      Then the terminal shows "\eFf"

  @req:macro.empty @observed @since:8.2
  Rule: A recording of no keys is still a macro

    Scenario: Replaying it rings no bell
      When I press "C-x ( C-x )"
      And I press "C-x e"
      Then the bell does not ring
      And the line is "‸"
      When I press "C-x ( s C-x ) C-x e"
      Then the line is "ss‸"

  @req:macro.half-character @observed @since:8.2 @until:8.2
  Rule: The first byte of a character, which is all that is recorded, does not get into the line

    Scenario: An ASCII key follows it
      When I press "C-x ("
      And I type "és"
      And I press "C-x ) C-x e RET"
      Then the accepted line is "éss"

  @req:macro.ends-at-nul @observed @since:8.2
  Rule: A replay stops at C-@

    Scenario: The keys after it are left out
      When I press "C-x ("
      And I type "oak"
      And I press "C-@"
      And I type "s"
      And I press "C-x ) C-x e"
      Then the line is "oaksoak‸"
