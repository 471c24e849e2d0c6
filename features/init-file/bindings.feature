@section:init-file
Feature: Binding keys to commands

  @req:init.bind.command
  @passage:init.binding
  Rule: A key, a colon and a command's name bind the key to the command

    Scenario: A key gets a new command
      Given the init file has '"\C-t": beginning-of-line'
      When I type "oak"
      And I press "C-t"
      Then the line is "‸oak"

    Scenario: The command keeps its other keys
      Given the init file has '"\C-t": beginning-of-line'
      When I type "oak"
      And I press "C-t"
      Then the line is "‸oak"
      When I press "C-f"
      Then the line is "o‸ak"
      When I press "C-a"
      Then the line is "‸oak"

    Scenario: A printing character can run a command
      Given the init file has '"<": backward-word'
      When I type "oak elm<"
      Then the line is "oak ‸elm"

    Scenario: A command replaces a macro
      Given the init file:
        """
        "\C-o": "elm"
        "\C-o": beginning-of-line
        """
      When I type "oak"
      And I press "C-o"
      Then the line is "‸oak"

    Scenario: The command gets a numeric argument
      Given the init file has '"\C-xd": delete-char'
      When I type "walnut"
      And I press "C-a M-4 C-x d"
      Then the line is "‸ut"

    Scenario: The binding lasts for later lines
      Given the init file has '"\C-t": beginning-of-line'
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-t"
      Then the line is "‸elm"

    @since:6.1
    Scenario: A binding of an arrow key wins over the default
      Given the init file:
        """
        "\e[D": beginning-of-line
        "\eOD": beginning-of-line
        """
      When I type "oak"
      And I press "Left"
      Then the line is "‸oak"

  @req:init.bind.trailing-text @since:6.1
  @passage:init.sample
  Rule: Text after the command's name is ignored

    Scenario Outline: Words after the name
      Given the init file:
        """
        Control-o: beginning-of-line <text>
        """
      When I type "oak"
      And I press "C-o"
      Then the line is "‸oak"

      Examples:
        | text                 |
        | goes to the start    |
        | # a "remark": really |

  @req:init.bind.space-before-colon @since:6.1
  @passage:init.binding
  Rule: No space may stand between the key and the colon

    Scenario: The binding is not made
      Given the init file:
        """
        Control-t : "elm"
        "\C-o": "oak"
        """
      When I press "C-o C-t"
      Then the terminal does not show "elm"
      And the terminal shows "> o"

  @req:init.bind.loose @observed @since:8.2
  Rule: Command names are matched in any case, and a blank may stand for the colon

    Scenario: A name in capitals
      Given the init file has '"\C-o": Beginning-Of-LINE'
      When I type "oak"
      And I press "C-o"
      Then the line is "‸oak"

    Scenario: A binding with no colon
      Given the init file:
        """
        "\ez"  beginning-of-line
        Control-o "oak"
        """
      When I press "C-o M-z"
      Then the screen is:
        """
        > ‸oak
        """

    Scenario: Text between the closing quote and the colon is ignored
      Given the init file has '"\C-o"x: beginning-of-line'
      When I type "oak"
      And I press "C-o"
      Then the line is "‸oak"

    Scenario: A line with := binds nothing
      Given the init file has '"\C-b":= beginning-of-line'
      And the init file has '"\C-o": "yew"'
      When I type "oak"
      And I press "C-b"
      Then the screen is:
        """
        > oa‸k
        """
      When I press "C-o"
      Then the line is "oayew‸k"

  @req:init.bind.unknown-command @observed @since:8.2
  Rule: A binding to anything but a command or a macro unbinds the key, without a warning

    Scenario Outline: The key rings the bell and does nothing
      Given the init file:
        """
        <line>
        """
      When I type "oak"
      And I press "C-b"
      Then the screen is:
        """
        > oak‸
        """
      And the bell rings

      Examples:
        | line                              |
        | "\C-b": climb-tree                |
        | Control-b: climb-tree             |
        | "\C-b":                           |
        | "\C-b" : beginning-of-line        |
        | "\C-b": beginning-of-line# remark |
        | "\C-b": emacs-ctlx                |

    Scenario: A printing character is no longer inserted
      Given the init file has "Space: magic-space"
      When I type "oak elm"
      Then the line is "oakelm‸"

    Scenario: An unbound arrow key gets its default back
      Given the init file has '"\e[D": climb-tree'
      And the init file has '"\C-o": "yew"'
      When I type "oak"
      And I press "Left"
      Then the line is "oa‸k"
      When I press "C-o"
      Then the line is "oayew‸k"

  @req:init.bind.prefix-meta @erratum @since:8.2
  @passage:prefix-meta @passage:init.keyseq
  Rule: prefix-meta can be bound only to a key name
    The manual says that prefix-meta is a command, and that either way of writing a key binds any command. GNU
    Readline accepts it after a key name, and treats it as unknown after a quoted sequence.

    @command:prefix-meta
    Scenario: After a key name it works
      Given the init file has "Control-o: prefix-meta"
      When I type "oak elm"
      And I press "C-o b"
      Then the line is "oak ‸elm"

    Scenario: After a quoted sequence it unbinds the key
      Given the init file has '"\C-o": prefix-meta'
      And the init file has '"\C-t": "yew"'
      When I type "oak elm"
      And I press "C-o b"
      Then the line is "oak elmb‸"
      When I press "C-t"
      Then the line is "oak elmbyew‸"

  @req:init.bind.terminal-keys @erratum @since:8.2
  @passage:init.keyname @passage:bind-tty-special-chars
  Rule: The terminal's editing characters cannot be bound to commands while bind-tty-special-chars is on
    The manual says that its example "Control-u: universal-argument" binds C-u. GNU Readline binds the terminal's
    kill, word-erase, erase and literal-next characters again at each prompt, so a command bound to one of them is
    lost.

    Scenario: C-u still kills the line
      Given the init file has "Control-u: universal-argument"
      And the init file has '"\C-o": "yew"'
      When I type "oak"
      And I press "C-u x"
      Then the line is "x‸"
      When I press "C-o"
      Then the line is "xyew‸"

    Scenario: C-w still kills back to a blank
      Given the init file has '"\C-w": backward-kill-word'
      When I type "oak elm-ash"
      And I press "C-w"
      Then the line is "oak ‸"

    Scenario: DEL still deletes
      Given the init file has "DEL: beginning-of-line"
      And the init file has '"\C-o": "yew"'
      When I type "oak"
      And I press "DEL"
      Then the line is "oa‸"
      When I press "C-o"
      Then the line is "oayew‸"

    Scenario: C-v still quotes
      Given the init file has '"\C-v": beginning-of-line'
      When I type "oak"
      And I press "C-v C-a"
      Then the line is "oak^A‸"

    @variable:bind-tty-special-chars @command:universal-argument
    Scenario: With the variable off the example works
      Given the init file:
        """
        set bind-tty-special-chars off
        Control-u: universal-argument
        """
      When I type "oak"
      And I press "C-u x"
      Then the line is "oakxxxx‸"

    Scenario: A macro on such a key is kept
      Given the init file:
        """
        "\C-u": "oak"
        "\C-w": "elm"
        """
      When I press "C-u C-w"
      Then the line is "oakelm‸"
