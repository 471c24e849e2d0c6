@section:init-file
Feature: $include

  @req:init.include.reads @since:6.1
  @passage:include
  Rule: $include reads another file at that place

    Scenario: Bindings and settings of the other file take effect
      Given the file "keys" contains:
        """
        set editing-mode vi
        "z": "oak"
        """
      And the init file has "$include {work}/keys"
      When I press "z ESC 0"
      Then the line is "‸oak"

    Scenario: It overrides earlier lines, and later lines override it
      Given the file "keys" contains:
        """
        "y": "elm"
        "z": "elm"
        """
      And the init file:
        """
        "y": "oak"
        $include {work}/keys
        "z": "ash"
        """
      When I type "y z"
      Then the line is "elm ash‸"

    Scenario: An included file includes another
      Given the file "outer" contains:
        """
        $include {work}/inner
        "y": "elm"
        """
      And the file "inner" contains:
        """
        "x": "oak"
        """
      And the init file:
        """
        $include {work}/outer
        "z": "ash"
        """
      When I type "x y z"
      Then the line is "oak elm ash‸"

    Scenario: The same file is included under two keymaps
      Given the file "keys" contains:
        """
        "z": "oak"
        """
      And the init file:
        """
        set keymap emacs-meta
        $include {work}/keys
        set keymap emacs-ctlx
        $include {work}/keys
        """
      When I press "z M-z C-x z"
      Then the line is "zoakoak‸"

    Scenario: Only the branch that is taken includes its file
      Given the file "first" contains:
        """
        "y": "oak"
        """
      And the file "second" contains:
        """
        "z": "elm"
        """
      And the init file:
        """
        $if mode=vi
        $include {work}/first
        $else
        $include {work}/second
        $endif
        """
      When I type "yz"
      Then the line is "yelm‸"

  @req:init.include.name @observed @since:8.2
  Rule: The name is the rest of the line, with a tilde expanded, and starts from the working folder

    Scenario: A tilde stands for the home folder
      Given the file "~/keys" contains:
        """
        "z": "oak"
        """
      And the init file has "$include ~/keys"
      When I type "z"
      Then the line is "oak‸"

    Scenario: A relative name does not start from the including file's folder
      Given the file "~/outer" contains:
        """
        $include keys
        """
      And the file "~/keys" contains:
        """
        "z": "elm"
        """
      And the file "keys" contains:
        """
        "z": "oak"
        """
      And the init file has "$include ~/outer"
      When I type "z"
      Then the line is "oak‸"

    Scenario: A name with a space is taken whole
      Given the file "my keys" contains:
        """
        "z": "oak"
        """
      And the file "my" contains:
        """
        "z": "elm"
        """
      And the init file has "$include my keys"
      When I type "z"
      Then the line is "oak‸"

  @req:init.include.missing @observed @since:8.2
  Rule: A file that cannot be read is passed over in silence

    Scenario Outline: The lines after it are read
      Given the file "keys" contains:
        """
        "y": "elm"
        """
      And the init file:
        """
        $include <name>
        "z": "oak"
        """
      When I type "yz"
      Then the screen is:
        """
        > yoak‸
        """

      Examples:
        | name          |
        | absent        |
        | {work}        |
        | "keys"        |
        | keys # remark |

  @req:init.include.state @observed @since:8.2
  Rule: The keymap and open conditionals carry over from an included file

    Scenario: A keymap set there stays set
      Given the file "keys" contains:
        """
        set keymap emacs-ctlx
        """
      And the init file:
        """
        $include keys
        "z": "oak"
        """
      When I press "z C-x z"
      Then the line is "zoak‸"

    Scenario: A conditional opened there is closed here
      Given the file "keys" contains:
        """
        $if mode=vi
        """
      And the init file:
        """
        $include keys
        "y": "oak"
        $endif
        "z": "elm"
        """
      When I type "yz"
      Then the screen is:
        """
        > yelm‸
        """

    Scenario: A file may include itself when a conditional ends the cycle
      Given the init file:
        """
        $if keymap == emacs
        set keymap emacs-ctlx
        $include {inputrc}
        set keymap emacs
        $endif
        "z": "oak"
        """
      When I press "z C-x z"
      Then the line is "oakoak‸"

    Scenario: A file that a false branch includes is not read, so its $endif closes nothing
      Given the file "spare" contains:
        """
        $endif
        "q": "fir"
        """
      And the init file:
        """
        $if mode=vi
        $include spare
        "j": "yew"
        $endif
        "\C-o": "elm"
        """
      When I press "q j C-o"
      Then the line is "qjelm‸"
