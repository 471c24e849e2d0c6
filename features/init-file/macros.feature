@section:init-file
Feature: The text of a macro

  @req:init.macro.text
  @passage:init.binding @passage:init.macro
  Rule: A key bound to quoted text inserts that text

    Scenario: The text goes in at the cursor
      Given the init file has 'Control-o: "> elm "'
      When I type "oak asp"
      And I press "M-b C-o"
      Then the line is "oak > elm ‸asp"

    Scenario: Each press inserts it again
      Given the init file has '"\C-o": "oak "'
      When I press "C-o C-o"
      Then the line is "oak oak ‸"

    Scenario: A colon, a # and a $ are plain text
      Given the init file has '"\C-o": "oak: #1 $if"'
      When I press "C-o"
      Then the line is "oak: #1 $if‸"

    Scenario: A command's name in quotes is text
      Given the init file has '"\C-o": "beginning-of-line"'
      When I press "C-o"
      Then the line is "beginning-of-line‸"

    @since:6.1
    Scenario: Wide and combining characters
      Given the init file has '"\C-o": "山 é"'
      When I press "C-o"
      Then the line is "山 é‸"

    Scenario: An empty macro makes a key do nothing
      Given the init file has '"\C-b": ""'
      When I type "oak"
      And I press "C-b s"
      Then the line is "oaks‸"

  @req:init.macro.quotes @since:6.1
  @passage:init.macro
  Rule: A macro stands in single or double quotes, and a backslash quotes any character in it

    Scenario Outline: Quoting
      Given the init file:
        """
        "\C-o": <macro>
        """
      When I press "C-o"
      Then the line is "<text>‸"

      Examples:
        | macro        | text       |
        | 'oak elm'    | oak elm    |
        | 'an "oak"'   | an \"oak\" |
        | "the oak's"  | the oak's  |
        | "an \"oak\"" | an \"oak\" |
        | 'the oak\'s' | the oak's  |
        | "oak\\\\"    | oak\\      |
        | "\o\k\!"     | ok!        |

    Scenario: Text without quotes is not inserted
      Given the init file:
        """
        "\C-xa": elm
        "\C-xb": "oak"
        """
      When I press "C-x a C-x b"
      Then the line is "oak‸"

  @req:init.macro.escapes @since:6.1
  @passage:init.macro
  Rule: The escapes of key sequences are expanded in a macro

    Scenario Outline: Numeric escapes
      Given the init file:
        """
        "\C-o": <macro>
        """
      When I press "C-o"
      Then the line is "<text>‸"

      Examples:
        | macro                  | text |
        | "\157\141k"            | oak  |
        | '\x6f\x61k'            | oak  |
        | "\1011\x414"           | A1A4 |
        | "\303\251\xe5\xb1\xb1" | é山   |

    Scenario: Letter escapes give their control characters
      Given the init file has '"\C-o": "\C-v\a\C-v\b\C-v\d\C-v\f\C-v\t\C-v\v\C-v\e"'
      When I press "C-o RET"
      Then the accepted line is "{C-g}{C-h}{DEL}{C-l}{TAB}{C-k}{ESC}"

  @req:init.macro.odd-text @observed @since:8.2
  Rule: A macro ends at its closing quote or at a NUL, and a broken escape is plain text

    Scenario Outline: Odd text
      Given the init file:
        """
        "\C-o": <macro>
        """
      When I press "C-o"
      Then the screen is:
        """
        > <text>‸
        """

      Examples:
        | macro                | text  |
        | "oak" "elm" # remark | oak   |
        | "oak\0elm"           | oak   |
        | "\xylem"             | xylem |
        | "\8\9"               | 89    |
        | "\c-a\E"             | c-aE  |
        | "oak\C-"             | oak   |
