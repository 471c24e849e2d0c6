@section:init-file
Feature: Warnings about bad lines

  @req:init.warning.goes-on @observed @since:8.2
  Rule: A bad line gets a warning with the file's name and the line's number, and the rest is read

    Scenario Outline: A bad binding
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        <line>
        "z": "oak"
        """
      When I type "z"
      Then the screen is:
        """
        readline: {inputrc}: line 1: <warning>
        > oak‸
        """

      Examples:
        | line          | warning                                             |
        | walnut        | walnut: no key sequence terminator                  |
        | "\C-o"        | "\C-o": no key sequence terminator                  |
        | "\C-o: yank   | "\C-o: yank: no closing `"' in key binding          |
        | "\C-o": "elm  | `"elm': missing closing quote for macro             |
        | "\C-o": 'elm" | `'elm"': missing closing quote for macro            |
        | : yank        | `: yank': invalid key binding: missing key sequence |
        | Hyper-o: yank | Hyper-o: unknown key modifier                       |

    Scenario Outline: A bad directive
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        <line>
        "z": "oak"
        """
      When I type "z"
      Then the screen is:
        """
        readline: {inputrc}: line 1: <warning>
        > oak‸
        """

      Examples:
        | line          | warning                          |
        | $elif mode=vi | elif: unknown parser directive   |
        | $else         | $else found without matching $if |
        | $endif        | $endif without matching $if      |

    Scenario Outline: A bad value
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        set <setting>
        "z": "oak"
        """
      When I type "z"
      Then the screen is:
        """
        readline: {inputrc}: line 1: <warning>
        > oak‸
        """

      Examples:
        | setting                 | warning                                           |
        | bell-style loud         | bell-style: could not set value to `loud'         |
        | bell-style none # quiet | bell-style: could not set value to `none # quiet' |
        | editing-mode nano       | editing-mode: could not set value to `nano'       |
        | keymap vi-visual        | keymap: could not set value to `vi-visual'        |
        | keymap vi # commands    | keymap: could not set value to `vi # commands'    |
        | comment-begin ""        | comment-begin: could not set value to `'          |

    Scenario: A bad value leaves the variable as it was
      Given the init file:
        """
        set bell-style none
        set bell-style loud
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set bell-style none
        """

    Scenario: A macro without its closing quote leaves the key as it was
      Given the init file:
        """
        "\C-b": "elm\"
        "\C-o": "yew"
        """
      When I type "oak"
      And I press "C-b"
      Then the line is "oa‸k"
      When I press "C-o"
      Then the line is "oayew‸k"

  @req:init.warning.comparison @observed @since:8.2
  Rule: A comparison that cannot be read gets a warning, and is false

    Scenario Outline: A bad comparison
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        $if <test>
        "z": "elm"
        $else
        "z": "oak"
        $endif
        """
      When I type "z"
      Then the screen is:
        """
        readline: {inputrc}: line 1: <warning>
        > oak‸
        """

      Examples:
        | test             | warning                                                    |
        | version          | comparison operator expected, found `end-of-line'          |
        | version 8.2      | comparison operator expected, found `8.2'                  |
        | version >= new   | numeric argument expected, found `new'                     |
        | version >= 7.0.1 | trailing garbage on line: `.1'                             |
        | mark-directories | equality comparison operator expected, found `end-of-line' |
        | history-size > 5 | equality comparison operator expected, found `> 5'         |
        | editing-mode !=  | argument expected, found `'                                |

    Scenario: A comment after a version is no garbage
      Given the init file:
        """
        $if version >= 7.0 # remark
        "z": "oak"
        $endif
        """
      When I type "z"
      Then the screen is:
        """
        > oak‸
        """

  @req:init.warning.place @observed @since:8.2
  Rule: Warnings count every line, and name the file that the line is in

    Scenario: Comments and blank lines are counted
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        # a remark

        walnut

        hazel
        """
      Then the screen is:
        """
        readline: {inputrc}: line 3: walnut: no key sequence terminator
        readline: {inputrc}: line 5: hazel: no key sequence terminator
        > ‸
        """

    Scenario: An included file has its own name and count
      Given the terminal is 250 columns by 24 rows
      And the file "keys" contains:
        """
        # a remark
        # another
        walnut
        """
      And the init file has "$include {work}/keys"
      Then the screen is:
        """
        readline: {work}/keys: line 3: walnut: no key sequence terminator
        > ‸
        """

    Scenario: After an included file, warnings name no file or line
      Given the terminal is 250 columns by 24 rows
      And the file "keys" contains:
        """
        # a remark
        """
      And the init file:
        """
        $include {work}/keys
        hazel
        """
      Then the screen is:
        """
        readline: hazel: no key sequence terminator
        > ‸
        """

    Scenario: After a missing included file, they still do
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        $include absent
        hazel
        """
      Then the screen is:
        """
        readline: {inputrc}: line 2: hazel: no key sequence terminator
        > ‸
        """

    Scenario: In a skipped branch only an unknown directive gets a warning
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        $if mode=vi
        walnut
        set leaf-colour green
        $hazel
        $endif
        """
      Then the screen is:
        """
        readline: {inputrc}: line 4: hazel: unknown parser directive
        > ‸
        """

    @command:re-read-init-file
    Scenario: Reading again warns too
      Given the terminal is 250 columns by 24 rows
      When I type "oak"
      And the init file changes to:
        """
        walnut
        """
      And I press "C-x C-r"
      Then the terminal shows "readline: {inputrc}: line 1: walnut: no key sequence terminator"

  @req:init.warning.unknown-variable @erratum @since:8.2
  @passage:init.set
  Rule: An unknown variable gets a warning
    The manual says that a variable it does not know is ignored. GNU Readline prints a warning before the first
    prompt.

    Scenario Outline: The warning names the variable
      Given the terminal is 250 columns by 24 rows
      And the init file:
        """
        set <setting>
        """
      Then the screen is:
        """
        readline: {inputrc}: line 1: <name>: unknown variable name
        > ‸
        """

      Examples:
        | setting           | name            |
        | leaf-colour green | leaf-colour     |
        | editing-mode=vi   | editing-mode=vi |

  @req:init.warning.include-name @observed @since:8.2
  Rule: A warning names an included file as the $include line does

    Scenario: The tilde is not expanded
      Given the file "~/trees" contains:
        """
        set oak on
        """
      And the init file has "$include ~/trees"
      Then the terminal shows "readline: ~/trees: line 1: oak: unknown variable name"
