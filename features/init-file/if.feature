@section:init-file
Feature: $if on the mode, the terminal and the application

  @req:init.if.mode
  @passage:if.mode
  Rule: $if mode= tests the editing mode

    Scenario Outline: In the default mode
      Formerly "yes" for "aye"

      Given the init file:
        """
        $if <test>
        "\C-o": "aye"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test       | result |
        | mode=emacs | aye    |
        | mode=vi    | no     |

    Scenario Outline: In vi mode
      Formerly "yes" for "aye"

      Given the init file:
        """
        set editing-mode vi
        $if <test>
        "\C-o": "aye"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test       | result |
        | mode=emacs | no     |
        | mode=vi    | aye    |

    Scenario: The test sees the mode as it is at that line
      Given the init file:
        """
        $if mode=vi
        set keymap vi-insert
        "z": "elm"
        $endif
        set editing-mode vi
        """
      When I type "fizz"
      And I press "ESC 0"
      Then the line is "‸fizz"

    Scenario: Setting a vi keymap does not make the mode vi
      Given the init file:
        """
        set keymap vi
        $if mode=emacs
        set keymap emacs-ctlx
        "z": "oak"
        $endif
        """
      When I press "C-x z"
      Then the line is "oak‸"

  @req:init.if.term
  @passage:if.term
  Rule: $if term= tests the terminal's whole name, and its name up to the first hyphen

    Scenario Outline: On a terminal named <terminal>
      Formerly "yes" for "aye"

      Given the environment variable TERM is "<terminal>"
      And the init file:
        """
        $if <test>
        "\C-o": "aye"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | terminal            | test                 | result |
        | xterm               | term=xterm           | aye    |
        | xterm               | term=rxvt            | no     |
        | xterm               | term=xterm-256color  | no     |
        | xterm-256color      | term=xterm-256color  | aye    |
        | xterm-256color      | term=xterm           | aye    |
        | xterm-256color      | term=xter            | no     |
        | xterm-256color      | term=256color        | no     |
        | screen-256color-bce | term=screen-256color | no     |

  @req:init.if.application
  @passage:if.application
  Rule: $if with a name tests the application's name

    Scenario Outline: In an application named Orchard
      Given the application is named "Orchard"
      And the init file:
        """
        $if <test>
        "\C-o": "yes"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test     | result |
        | Orchard  | yes    |
        | Meadow   | no     |
        | Orch     | no     |
        | Orchards | no     |

  @req:init.if.spelling @observed @since:8.2
  Rule: A test is matched in any case, and takes no quotes, other operators or blanks around its =

    Scenario Outline: A spelling of a test
      Given the application is named "Orchard"
      And the init file:
        """
        $if <test>
        "\C-o": "yes"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test         | result |
        | MODE=Emacs   | yes    |
        | term=XTERM   | yes    |
        | orchard      | yes    |
        | mode = emacs | no     |
        | mode==emacs  | no     |
        | mode!=vi     | no     |
        | mode=emacsen | no     |
        | term = xterm | no     |
        | "Orchard"    | no     |
        |              | no     |

  @req:init.if.first-word @erratum @since:8.2
  @passage:if
  Rule: A test ends at the first blank
    The manual says that the text of a test runs to the end of the line. GNU Readline looks at one word, and ignores
    the rest.

    Scenario Outline: Words after the test are ignored
      Given the application is named "Orchard"
      And the init file:
        """
        $if <test>
        "\C-o": "yes"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test                | result |
        | term=xterm # remark | yes    |
        | mode=emacs or not   | yes    |
        | Orchard Meadow      | yes    |
        | Meadow Orchard      | no     |

    Scenario Outline: The value of a variable is compared with one word
      Formerly "yes" for "aye"

      Given the init file:
        """
        set comment-begin to do
        $if <test>
        "\C-o": "aye"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test                           | result |
        | comment-begin == to do         | no     |
        | editing-mode == emacs # remark | aye    |
