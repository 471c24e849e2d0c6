@section:init-file
Feature: $else, $endif and nesting

  @req:init.branch.endif
  @passage:endif
  Rule: $endif ends a conditional

    Scenario: Lines after a false conditional are read
      Given the init file:
        """
        $if mode=vi
        "y": "oak"
        $endif
        "z": "elm"
        """
      When I type "yz"
      Then the line is "yelm‸"

    Scenario: Settings in a false conditional are skipped
      Given the init file:
        """
        $if Meadow
        set editing-mode vi
        set keymap emacs-ctlx
        $endif
        "z": "elm"
        """
      When I press "z C-a"
      Then the line is "‸elm"

    Scenario: A keymap set in a conditional lasts beyond it
      Given the init file:
        """
        $if mode=emacs
        set keymap emacs-ctlx
        $endif
        "z": "elm"
        """
      When I press "z C-x z"
      Then the line is "zelm‸"

  @req:init.branch.else
  @passage:else
  Rule: The lines after $else are read only when the test is false

    Scenario Outline: Exactly one branch is read
      Given the init file:
        """
        $if <test>
        "x": "oak"
        $else
        "y": "elm"
        $endif
        "z": "ash"
        """
      When I type "x y z"
      Then the line is "<line>‸"

      Examples:
        | test       | line      |
        | mode=emacs | oak y ash |
        | mode=vi    | x elm ash |

    Scenario: A branch that changes the mode does not change the choice
      Given the init file:
        """
        $if mode=emacs
        set editing-mode vi
        $else
        "z": "elm"
        $endif
        """
      When I type "fizz"
      And I press "ESC 0"
      Then the line is "‸fizz"

  @req:init.branch.nested @observed @since:8.2
  Rule: Conditionals nest

    Scenario Outline: A conditional in each branch
      Given the init file:
        """
        $if <outer>
        $if <inner>
        "w": "oak"
        $else
        "x": "elm"
        $endif
        $else
        $if <inner>
        "y": "ash"
        $else
        "z": "fir"
        $endif
        $endif
        """
      When I type "w x y z"
      Then the line is "<line>‸"

      Examples:
        | outer      | inner      | line      |
        | mode=emacs | term=xterm | oak x y z |
        | mode=emacs | term=rxvt  | w elm y z |
        | mode=vi    | term=xterm | w x ash z |
        | mode=vi    | term=rxvt  | w x y fir |

    Scenario: An inner $endif does not end the outer conditional
      Given the init file:
        """
        $if mode=vi
        $if term=xterm
        $endif
        "y": "oak"
        $endif
        "z": "elm"
        """
      When I type "yz"
      Then the line is "yelm‸"

  @req:init.branch.loose @observed @since:8.2
  Rule: Directives are read loosely

    Scenario: A directive may be in capitals, and apart from its $
      Given the init file:
        """
        $ IF mode=vi
        "y": "oak"
        $Else
        "z": "elm"
        $ENDIF
        """
      When I type "yz"
      Then the screen is:
        """
        > yelm‸
        """

    Scenario: Words after $else and $endif are ignored
      Given the init file:
        """
        $if mode=vi
        $else if Meadow
        "y": "oak"
        $endif # remark
        """
      When I type "y"
      Then the screen is:
        """
        > oak‸
        """

    Scenario: A second $else switches back
      Given the init file:
        """
        $if mode=emacs
        "x": "oak"
        $else
        "y": "elm"
        $else
        "z": "ash"
        $endif
        """
      When I type "x y z"
      Then the screen is:
        """
        > oak y ash‸
        """

    Scenario: A conditional left open runs to the end of the file, without a warning
      Given the init file:
        """
        "y": "oak"
        $if mode=vi
        "z": "elm"
        """
      When I type "yz"
      Then the screen is:
        """
        > oakz‸
        """
