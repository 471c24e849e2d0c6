@section:keyboard-macros
Feature: Printing the keyboard macro

  @req:macro.print @since:7.0
  @passage:print-last-kbd-macro
  Rule: print-last-kbd-macro prints the macro as an init file would spell it

    @command:print-last-kbd-macro
    Scenario: Text is printed as it is
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ("
      And I type "walnut"
      And I press "C-x ) DEL DEL DEL"
      Then the terminal does not show "walnut"
      When I press "C-o"
      Then the terminal shows "walnut"

    @command:print-last-kbd-macro
    Scenario: Quotes and backslashes are escaped
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ( a Quote b Backslash c C-x ) C-o"
      Then the terminal shows 'a\\"b\\c'

  @req:macro.print-spelling @observed @since:7.0
  Rule: A control key is printed with \C-, and the macro has no quotes around it

    @command:print-last-kbd-macro
    Scenario: Control keys are printed as escapes
      Formerly: macro.print: Control keys are printed as escapes

      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ("
      And I type "oak"
      And I press "C-a C-e C-x ) C-o"
      Then the terminal shows "oak\C-a\C-e"

    @command:print-last-kbd-macro
    Scenario: Quotes and backslashes are escaped
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ( a Quote b Backslash c C-x ) C-o"
      Then the terminal shows these rows:
        """
        a\"b\\c
        """

  @req:macro.print-layout @observed @since:8.2
  Rule: The macro is printed bare on a row of its own, and the line is drawn again below

    @command:print-last-kbd-macro
    Scenario: The cursor returns to its place
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ("
      And I type "oak"
      And I press "C-b C-x ) C-o"
      Then the screen is:
        """
        > oak
        oak\C-b
        > oa‸k
        """

    @command:print-last-kbd-macro
    Scenario: Meta keys and DEL have their own escapes
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ("
      And I type "oaks"
      And I press "DEL M-b C-x ) C-o"
      Then the terminal shows "oaks\C-?\eb"

    Scenario: With no macro, the bell rings
      Given "C-o" is bound to print-last-kbd-macro
      When I type "oak"
      And I press "C-o"
      Then the screen is:
        """
        > oak‸
        """
      And the bell rings
      When I press "C-x ( C-a C-x ) C-o"
      Then the terminal shows "\C-a"

  @req:macro.print-short-escapes @observed @since:8.2
  Rule: A control key that has an escape of one letter is printed with that

    @command:print-last-kbd-macro
    Scenario: C-k and TAB
      Given "C-o" is bound to print-last-kbd-macro
      When I press "C-x ( a C-k C-b C-v TAB C-x ) C-o"
      Then the terminal shows "a\v\C-b\C-v\t"
