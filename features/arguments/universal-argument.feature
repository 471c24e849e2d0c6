@section:numeric-arguments
Feature: universal-argument

  @req:argument.universal-four @since:6.1
  @passage:universal-argument
  Rule: Without digits, universal-argument multiplies the count by four

    @command:universal-argument
    Scenario: Once makes four
      Given "C-o" is bound to universal-argument
      When I type "abcdefghijklmnopqr"
      And I press "C-a"
      And I press "C-o C-d"
      Then the line is "‸efghijklmnopqr"

    @command:universal-argument
    Scenario: Twice makes sixteen
      Given "C-o" is bound to universal-argument
      When I type "abcdefghijklmnopqr"
      And I press "C-a"
      And I press "C-o C-o C-d"
      Then the line is "‸qr"

    @command:universal-argument
    Scenario: Three times make sixty-four
      Given "C-o" is bound to universal-argument
      When I press "x" 66 times
      And I press "C-a C-o C-o C-o C-d"
      Then the line is "‸xx"

    @command:universal-argument
    Scenario: The count starts again for each command
      Given "C-o" is bound to universal-argument
      When I type "abcdefghijklmnopqr"
      And I press "C-a"
      And I press "C-o C-d C-o C-d C-d"
      Then the line is "‸jklmnopqr"

  @req:argument.universal-digits @since:6.1
  @passage:universal-argument
  Rule: Digits after universal-argument are the argument

    @command:universal-argument
    Scenario: One digit replaces the four
      Given "C-o" is bound to universal-argument
      When I type "abcdefghijklmnopqr"
      And I press "C-a"
      And I press "C-o 3 C-d"
      Then the line is "‸defghijklmnopqr"

    @command:universal-argument
    Scenario: Several digits make a number
      Given "C-o" is bound to universal-argument
      When I type "abcdefghijklmnopqr"
      And I press "C-a"
      And I press "C-o 1 2 C-d"
      Then the line is "‸mnopqr"

    @command:universal-argument
    Scenario: A leading minus makes it negative
      Given "C-o" is bound to universal-argument
      When I type "walnut"
      And I press "C-b C-o - 2 C-d"
      Then the line is "wal‸t"

  @req:argument.universal-zero @observed @since:6.1
  Rule: A zero after universal-argument runs the command no times

    @command:universal-argument
    Scenario: Zero is an argument
      Formerly: argument.universal-digits: Zero is an argument

      Given "C-o" is bound to universal-argument
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-o 0 C-f"
      Then the line is "wal‸nut"

  @req:argument.universal-ends @since:6.1
  @passage:universal-argument
  Rule: After digits, universal-argument ends the argument

    @command:universal-argument
    Scenario: The count is not multiplied
      Given "C-o" is bound to universal-argument
      When I type "abcdefghijklmnopqr"
      And I press "C-a"
      And I press "C-o 3 C-o C-d"
      Then the line is "‸defghijklmnopqr"

    @command:universal-argument
    Scenario: A digit after it is no part of the argument
      Given "C-o" is bound to universal-argument
      When I press "C-o 1 C-o 7"
      Then the line is "7‸"

  @req:argument.universal-details @observed @since:8.2
  Rule: universal-argument mixes with signs and meta digits

    @command:universal-argument
    Scenario: A minus alone means minus one
      Given "C-o" is bound to universal-argument
      When I type "walnut"
      And I press "C-o - C-f"
      Then the line is "walnu‸t"

    @command:universal-argument
    Scenario: After a minus alone it multiplies
      Given "C-o" is bound to universal-argument
      When I type "walnut"
      And I press "C-o - C-o C-f"
      Then the line is "wa‸lnut"

    @command:universal-argument
    Scenario: Digits replace sixteen too
      Given "C-o" is bound to universal-argument
      When I press "C-o C-o 3 x"
      Then the line is "xxx‸"

    @command:universal-argument
    Scenario: It ends an argument begun with a meta digit
      Given "C-o" is bound to universal-argument
      When I press "M-3 C-o 7"
      Then the line is "777‸"

    @command:universal-argument
    Scenario: Once the argument has ended, it multiplies again
      Given "C-o" is bound to universal-argument
      When I press "M-2 C-o C-o x"
      Then the line is "xxxxxxxx‸"

    Scenario: C-g drops the count
      Given "C-o" is bound to universal-argument
      When I press "C-o C-g x"
      Then the line is "x‸"
      When I press "C-o y"
      Then the line is "xyyyy‸"

    @command:universal-argument
    Scenario: Four alone does not count as an explicit argument
      Given "C-o" is bound to universal-argument
      And "C-t" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-t C-o C-t C-o s"
      Then the line is "ssss‸oak"
