@section:init-file @since:8.2
Feature: $if on the version and on variables

  @req:init.if.version
  @passage:if.version
  Rule: $if version compares the release with a number

    Scenario Outline: Each operator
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
        | test            | result |
        | version = 8.1   | no     |
        | version == 8.1  | no     |
        | version != 7.0  | aye    |
        | version >= 8.2  | aye    |
        | version >= 99.0 | no     |
        | version <= 99.0 | aye    |
        | version <= 8.1  | no     |
        | version > 8.1   | aye    |
        | version > 99.0  | no     |
        | version < 99.0  | aye    |
        | version < 8.2   | no     |

    Scenario Outline: The minor number and the blanks may be left out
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
        | test         | result |
        | version == 8 | no     |
        | version > 8  | aye    |
        | version > 8. | aye    |
        | version < 10 | aye    |
        | version>=7.0 | aye    |

  @req:init.if.version-exact @observed @until:8.2
  Rule: $if version compares with the release 8.2
    The manual cannot ask this of a later release, or of another editor.

    Scenario Outline: Each operator at the boundary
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
        | test           | result |
        | version = 8.2  | aye    |
        | version == 8.2 | aye    |
        | version != 8.2 | no     |
        | version >= 8.3 | no     |
        | version <= 8.2 | aye    |
        | version > 8.2  | no     |
        | version < 8.3  | aye    |

  @req:init.if.version-arithmetic @erratum @since:8.2
  @passage:if.version
  Rule: A minor number of ten or more carries into the major number
    The manual says that a version is a major and a minor number. GNU Readline compares ten times the major plus the
    minor, so 7.12 equals 8.2.

    Scenario Outline: A minor number of two digits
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
        | test           | result |
        | version > 7.20 | no     |

      @until:8.2
      Examples: Before 8.3
        | test            | result |
        | version == 7.12 | aye    |

  @req:init.if.variable
  @passage:if.variable @passage:init.set
  Rule: $if compares a variable with a value

    Scenario Outline: A string, a number or a boolean
      Formerly "yes" for "aye"

      Given the init file:
        """
        set bell-style none
        set visible-stats 1
        $if <test>
        "\C-o": "aye"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test                          | result |
        | editing-mode == emacs         | aye    |
        | editing-mode = emacs          | aye    |
        | editing-mode == vi            | no     |
        | editing-mode != vi            | aye    |
        | editing-mode != emacs         | no     |
        | editing-mode ==emacs          | aye    |
        | Editing-Mode == EMACS         | aye    |
        | bell-style == none            | aye    |
        | completion-query-items == 100 | aye    |
        | visible-stats == on           | aye    |
        | expand-tilde == off           | aye    |
        | expand-tilde == on            | no     |

  @req:init.if.variable-strict @observed @since:8.2
  Rule: A comparison is with the text that dump-variables prints, and any odd one is false

    Scenario Outline: An odd comparison
      Given the init file:
        """
        set visible-stats 1
        $if <test>
        "\C-o": "aye"
        $else
        "\C-o": "no"
        $endif
        """
      When I press "C-o"
      Then the line is "<result>‸"

      Examples:
        | test                    | result |
        | visible-stats == 1      | no     |
        | editing-mode==emacs     | no     |
        | editing-mode == "emacs" | no     |
        | leaf-colour == green    | no     |
        | leaf-colour != green    | no     |

    Scenario: keymap is the one that the file has set so far
      Given the init file:
        """
        set keymap emacs-ctlx
        $if keymap == emacs-ctlx
        "z": "oak"
        $endif
        """
      When I press "C-x z"
      Then the line is "oak‸"
