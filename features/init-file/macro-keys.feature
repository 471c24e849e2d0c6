@section:init-file
Feature: Running a macro

  @req:init.macro.commands
  @passage:init.sample @passage:init.macro
  Rule: The characters of a macro act as keys, so they can run commands

    Scenario: Control keys move and kill
      Given the init file has '"\C-o": "\C-a\C-kelm \C-y"'
      When I type "oak"
      And I press "C-o"
      Then the line is "elm oak‸"

    Scenario: \e starts a meta command
      Given the init file has '"\C-o": "\eb:\ef:"'
      When I type "oak elm"
      And I press "C-o"
      Then the line is "oak :elm:‸"

    Scenario: A macro gives a command a numeric argument
      Given the init file has '"\C-o": "\C-a\e4\C-d"'
      When I type "walnut"
      And I press "C-o"
      Then the line is "‸ut"

    @since:6.1
    Scenario Outline: A macro ends the line with <escape>
      Given the init file:
        """
        "\C-o": " elm<escape>"
        """
      When I type "oak"
      And I press "C-o"
      Then the accepted line is "oak elm"

      Examples:
        | escape |
        | \\n    |
        | \r     |

    Scenario: A macro of vi commands changes mode as it goes
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "Q": "Ired \e$"
        """
      When I type "oak"
      And I press "ESC Q"
      Then the line is "red oa‸k"

  @req:init.macro.nested @observed @since:8.2
  Rule: A macro may press a key that is bound to another macro

    Scenario: The outer macro goes on after the inner one
      Given the init file:
        """
        "\C-xa": "(\C-xb \C-xb)"
        "\C-xb": "[\C-xc]"
        "\C-xc": "oak"
        """
      When I press "C-x a"
      Then the line is "([oak] [oak])‸"

    Scenario: A plain letter in a macro runs its own macro
      Given the init file:
        """
        "z": "elm"
        "\C-o": "oak z"
        """
      When I press "C-o"
      Then the line is "oak elm‸"

    Scenario: A macro uses a binding that comes later in the file
      Given the init file:
        """
        "\C-o": "oak\C-t"
        "\C-t": "s"
        """
      When I press "C-o"
      Then the line is "oaks‸"

  @req:init.macro.input @observed @since:8.2
  Rule: A macro is input like any other: it crosses lines and feeds commands that read keys

    Scenario: What follows a newline starts the next line
      Given the init file has '"\C-o": "oak\nelm\nash"'
      When I press "C-o"
      Then the accepted lines are "oak", "elm"
      And the line is "ash‸"

    Scenario: A macro runs a whole search
      Given the history is "oak tree", "elm"
      And the init file has '"\C-o": "\C-roak\C-es"'
      When I press "C-o"
      Then the line is "oak trees‸"

    Scenario Outline: The keyboard finishes what a macro began
      Given the init file:
        """
        "\C-o": "<macro>"
        """
      When I type "oak"
      And I press "C-o <key>"
      Then the line is "<line>"

      Examples:
        | macro | key | line    |
        | \C-x  | DEL | ‸       |
        | \C-v  | C-a | oak^A‸  |
        | \e3   | s   | oaksss‸ |

    Scenario: Typeahead waits for the macro to finish
      Given the init file has '"\C-o": "oak "'
      When the terminal sends "{C-o}elm {C-o}asp"
      Then the line is "oak elm oak asp‸"

    Scenario: C-d in a macro ends the input on an empty line
      Given the init file has '"\C-o": "\C-d"'
      When I press "C-o"
      Then the input ends

  @req:init.macro.argument @observed @since:8.2
  Rule: A numeric argument before a macro's key is dropped

    Scenario Outline: The macro runs once, and its first key gets no argument
      Given the init file has '"\C-o": "oak"'
      When I press "<argument> C-o s"
      Then the line is "oaks‸"
      When I press "M-2 x"
      Then the line is "oaksxx‸"

      Examples:
        | argument |
        | M-3      |
        | M-0      |
        | M--      |

    Scenario: A vi count is dropped too
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "Q": "x"
        """
      When I type "walnut"
      And I press "ESC 0 3 Q"
      Then the line is "‸alnut"
      When I press "3 x"
      Then the line is "‸ut"

  @req:init.macro.kills @observed @since:8.2
  Rule: A macro's key separates kills, and its end does not

    Scenario: A kill before the macro stays apart
      Given the init file has '"\C-o": "\C-w"'
      When I type "oak elm asp"
      And I press "C-w C-o"
      Then the line is "oak ‸"
      When I press "C-y"
      Then the line is "oak elm ‸"

    Scenario: A kill after the macro joins its kill
      Given the init file has '"\C-o": "\C-w"'
      When I type "oak elm asp"
      And I press "C-o C-w"
      Then the line is "oak ‸"
      When I press "C-y"
      Then the line is "oak elm asp‸"

  @req:init.macro.undo @observed @since:8.2
  Rule: A macro is not one step of undo

    Scenario: Undo takes back the macro's last change only
      Given the init file has '"\C-o": "oak\C-aelm "'
      When I press "C-o C-_"
      Then the line is "‸oak"

  @req:init.macro.abort @observed @since:8.2
  Rule: abort and an unbound key end a macro, and a command that merely fails does not

    Scenario Outline: The rest of the macro is dropped
      Given the init file:
        """
        "\C-o": "oak<keys>elm"
        """
      When I press "C-o"
      Then the line is "oak‸"
      And the bell rings

      Examples:
        | keys  |
        | \C-g  |
        | \C-xz |

    Scenario: The outer macro is dropped too
      Given the init file:
        """
        "\C-o": "oak\C-xaash"
        "\C-xa": "\C-gelm"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario: The macro goes on after a failed motion
      Given the init file has '"\C-o": "\C-boak"'
      When I press "C-o"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-o"
      Then the line is "oaoak‸k"

  @req:init.macro.recursion @observed @since:8.2
  Rule: Macros that never stop calling each other are cut off at the eighteenth level, with a message

    Scenario: A macro that presses its own key
      Given the init file has '"\C-o": "a\C-ob"'
      When I press "C-o"
      Then the terminal shows "readline: maximum macro execution nesting level exceeded"
      And the bell rings
      When I press "RET"
      Then the accepted line is "aaaaaaaaaaaaaaaaa"

    Scenario: Two macros that press each other's keys
      Given the init file:
        """
        "y": "z"
        "z": "y"
        """
      When I type "yoak"
      And I press "RET"
      Then the terminal shows "readline: maximum macro execution nesting level exceeded"
      And the accepted line is "oak"
