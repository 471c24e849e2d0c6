@section:init-file
Feature: dump-macros

  @req:init.dump-macros.lists @since:6.1 @command:dump-macros
  @passage:dump-macros
  Rule: dump-macros prints the sequences that are bound to macros, with their text

    Scenario: Each macro is shown, and the line is kept
      Given the init file:
        """
        "\C-xzzz": "walnut"
        "\C-o": "hazel"
        """
      And the init file has '"\C-xm": dump-macros'
      When I type "oak"
      And I press "C-b C-x m"
      Then the terminal shows "zzz"
      And the terminal shows "walnut"
      And the terminal shows "hazel"
      And the terminal does not show "beginning-of-line"
      And the line is "oa‸k"

  @req:init.dump-macros.as-init-file @since:6.1 @command:dump-macros
  @passage:dump-macros
  Rule: With an argument, dump-macros prints macros as init-file lines

    Scenario: The sequence and the text are quoted
      Given the init file:
        """
        "zzz": "an \"oak\""
        """
      And the init file has '"\C-xm": dump-macros'
      When I press "M-1 C-x m"
      Then the terminal shows these rows:
        """
        "zzz": "an \"oak\""
        """

  @req:init.dump-macros.layout @observed @since:8.2 @command:dump-macros
  Rule: Macros are listed in order of their keys' bytes, with keys and text escaped

    Scenario: Without an argument each macro is a sentence
      Given the init file:
        """
        "\ez": "elm"
        "\e[15~": "ash"
        "\C-xz": "fir"
        Control-o: "\"oak\"\C-b"
        """
      And the init file has '"\C-xm": dump-macros'
      When I type "yew"
      And I press "C-x m"
      Then the screen is:
        """
        > yew
        \C-o outputs \"oak\"\C-b
        \C-xz outputs fir
        \e[15~ outputs ash
        \ez outputs elm
        > yew‸
        """

    Scenario: With no macros the line is only drawn again
      Given the init file has '"\C-xm": dump-macros'
      When I type "oak"
      And I press "C-x m"
      Then the screen is:
        """
        > oak
        > oak‸
        """

    Scenario Outline: Each character has one spelling
      Given the init file:
        """
        <written>
        """
      And the init file has '"\C-xm": dump-macros'
      When I press "M-1 C-x m"
      Then the terminal shows these rows:
        """
        <printed>
        """

      Examples:
        | written                   | printed                                  |
        | TAB: '\a\b\d\f\r\t\v\033' | "\C-i": "\C-g\C-h\C-?\C-l\C-m\C-i\C-k\e" |
        | "\0": '\'\x41"\\\\'       | "\C-@": "'A\"\\\\"                       |
        | Meta-q: ""                | "\361": ""                               |

      @until:8.2
      Examples: Before 8.3
        | written                   | printed                                  |
        | "é": "è"                  | "\303\251": "è"                          |

    @until:8.2
    Scenario: In the C locale a meta key is printed with \e
      Given the locale is "C"
      And the init file has 'Meta-q: "\M-b"'
      And the init file has '"\C-xm": dump-macros'
      When I press "M-1 C-x m"
      Then the terminal shows these rows:
        """
        "\eq": "\eb"
        """

    @until:8.2
    Scenario: A macro that starts another comes after it, with a NUL
      Given the init file:
        """
        "zy": "oak"
        "zyx": "elm"
        """
      And the init file has '"\C-xm": dump-macros'
      When I press "M-1 C-x m"
      Then the terminal shows these rows:
        """
        "zyx": "elm"
        "zy\000": "oak"
        """

    Scenario: Macros of other keymaps are left out
      Given the init file:
        """
        "\C-xm": dump-macros
        "y": "oak"
        set keymap vi-insert
        "z": "elm"
        """
      When I press "C-x m"
      Then the screen is:
        """
        >
        y outputs oak
        > ‸
        """
