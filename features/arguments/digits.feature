@section:numeric-arguments
Feature: Numeric arguments from digits

  @req:argument.digits
  @passage:digit-argument @passage:arguments.typing @passage:arguments.meaning
  Rule: Meta digits make an argument for the next command

    @command:digit-argument
    Scenario: Further meta digits add to it
      When I type "abcdefghijklmn"
      And I press "C-a"
      And I press "M-1 M-2 C-d"
      Then the line is "‸mn"

    @since:6.1 @command:digit-argument
    Scenario: Plain digits add to it
      When I type "blackberry pie"
      And I press "C-a"
      And I press "M-1 0 C-d"
      Then the line is "‸ pie"

    @since:6.1 @command:digit-argument
    Scenario: Plain and meta digits mix
      When I type "abcdefghijklmn"
      And I press "C-a"
      And I press "M-0 1 M-1 C-d"
      Then the line is "‸lmn"

    @command:digit-argument
    Scenario: The argument is for one command only
      When I type "abcdefghijklmn"
      And I press "C-a"
      And I press "M-3 C-d C-d"
      Then the line is "‸efghijklmn"

    @since:8.2 @command:digit-argument
    Scenario: It reaches a command on a sequence of keys
      When I type "oak elm"
      And I press "C-b C-b C-b C-b"
      And I press "M-- C-x DEL"
      Then the line is "oak‸"

    @command:digit-argument
    Scenario Outline: Each meta digit is a count for C-d
      When I type "abcdefghijklmn"
      And I press "C-a"
      And I press "<key> C-d"
      Then the line is "<line>"

      Examples:
        | key | line          |
        | M-2 | ‸cdefghijklmn |
        | M-3 | ‸defghijklmn  |
        | M-4 | ‸efghijklmn   |
        | M-5 | ‸fghijklmn    |
        | M-6 | ‸ghijklmn     |
        | M-7 | ‸hijklmn      |
        | M-8 | ‸ijklmn       |
        | M-9 | ‸jklmn        |

    @since:6.1 @command:digit-argument
    Scenario: It reaches a command on a meta key
      When I type "oak elm"
      And I press "M-- M-u"
      Then the line is "oak ELM‸"

  @req:argument.repeats @observed
  Rule: The argument repeats a typed character or a motion

    @command:digit-argument
    Scenario Outline: Each meta digit starts an argument
      Formerly: argument.digits: Each meta digit starts an argument

      When I press "<key> x"
      Then the line is "<line>"

      Examples:
        | key | line       |
        | M-2 | xx‸        |
        | M-3 | xxx‸       |
        | M-4 | xxxx‸      |
        | M-5 | xxxxx‸     |
        | M-6 | xxxxxx‸    |
        | M-7 | xxxxxxx‸   |
        | M-8 | xxxxxxxx‸  |
        | M-9 | xxxxxxxxx‸ |

    @command:digit-argument
    Scenario: It counts for a command on a meta key
      Formerly: argument.digits: It counts for a command on a meta key

      When I type "oak elm ash"
      And I press "M-2 M-b"
      Then the line is "oak ‸elm ash"

    @since:6.1 @command:universal-argument
    Scenario: universal-argument counts for a movement
      Formerly: argument.universal-four: It counts for a movement

      Given "C-o" is bound to universal-argument
      When I type "walnut"
      And I press "C-o C-b"
      Then the line is "wa‸lnut"

    @since:6.1 @command:universal-argument
    Scenario: A digit after universal-argument has ended the argument is repeated
      Formerly: argument.universal-ends: A digit after it is text

      Given "C-o" is bound to universal-argument
      When I press "C-o 3 C-o 7"
      Then the line is "777‸"

  @req:argument.negative
  @passage:digit-argument @passage:arguments.typing @passage:arguments.meaning
  Rule: M-- starts a negative argument

    @command:digit-argument
    Scenario: Alone it means minus one
      When I type "oak elm ash"
      And I press "M-- M-f"
      Then the line is "oak elm ‸ash"

    @since:6.1 @command:digit-argument
    Scenario: Plain digits give its size
      When I type "blackberry pie"
      And I press "C-b M-- 1 2 C-d"
      Then the line is "b‸e"

    @command:digit-argument
    Scenario: The sign is for one command only
      When I type "walnut"
      And I press "M-- C-f"
      Then the line is "walnu‸t"
      When I press "C-f"
      Then the line is "walnut‸"

  @req:argument.minus-details @observed @since:8.2
  Rule: A minus sign that does not start the argument is no sign

    @command:digit-argument
    Scenario: After digits, a minus is repeated like any character
      When I press "M-3 -"
      Then the line is "---‸"

    @command:digit-argument
    Scenario: After digits, M-- is repeated as a minus too
      When I press "M-3 M--"
      Then the line is "---‸"

    @command:digit-argument
    Scenario: A plain minus after M-- leaves the argument negative
      When I type "walnut"
      And I press "M-- - 2 C-f"
      Then the line is "waln‸ut"

    @command:digit-argument
    Scenario: A second M-- cancels the argument
      When I type "oak"
      And I press "M-- M--"
      And I type "2"
      Then the line is "oak2‸"
      When I press "M-2 s"
      Then the line is "oak2ss‸"

    @command:digit-argument
    Scenario: Minus zero is zero
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "M-- 0 C-f"
      Then the line is "wal‸nut"

  @req:argument.abort
  @passage:abort
  Rule: abort drops an argument that is being typed

    Scenario: The next command runs once
      When I type "walnut"
      And I press "C-a"
      And I press "M-3 C-g"
      Then the bell rings
      When I press "C-d"
      Then the line is "‸alnut"
      When I press "M-3 C-d"
      Then the line is "‸ut"

    Scenario: The sign is dropped too
      When I type "oak"
      And I press "C-b C-b"
      And I press "M-- C-g"
      Then the bell rings
      When I press "C-f"
      Then the line is "oa‸k"
      When I press "M-- C-f"
      Then the line is "o‸ak"

  @req:argument.dropped @observed @since:8.2
  Rule: An argument that no command uses is dropped

    Scenario: An unbound key uses it up
      When I type "oak"
      And I press "M-3 C-^"
      And I type "s"
      Then the line is "oaks‸"
      When I press "M-2 x"
      Then the line is "oaksxx‸"

    Scenario: It does not outlast the line
      When I type "oak"
      And I press "M-3 RET"
      And I type "x"
      Then the line is "x‸"
      And the accepted line is "oak"
      When I press "M-2 y"
      Then the line is "xyy‸"

  @req:argument.limit @observed @since:8.2
  Rule: An argument may be at most a million

    @command:digit-argument
    Scenario: A million is taken
      When I type "oak"
      And I press "M-1 0 0 0 0 0 0 C-b"
      Then the line is "‸oak"

    @command:digit-argument
    Scenario: One more rings and drops the argument
      When I type "oak"
      And I press "M-1 0 0 0 0 0"
      And I press "1"
      Then the line is "oak‸"
      And the bell rings
      When I type "s"
      Then the line is "oaks‸"

    @command:digit-argument
    Scenario: The limit holds for negative arguments
      When I type "oak"
      And I press "M-- 9 9 9 9 9 9 9 C-b"
      Then the line is "oa‸k"

  @req:argument.negative-meta-digits @erratum @since:8.2
  @passage:digit-argument
  Rule: After M--, a meta digit is added to a 1
    The manual says that M-- starts a negative argument and that a meta digit adds its digit to the argument. GNU
    Readline keeps the 1 that the minus alone stands for, so M-- M-3 is minus thirteen.

    @command:digit-argument
    Scenario: M-- M-3 goes thirteen characters back
      When I type "blackberry crumble"
      And I press "M-- M-3 C-f"
      Then the line is "black‸berry crumble"
