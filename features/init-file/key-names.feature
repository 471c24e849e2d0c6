@section:init-file
Feature: Key names

  @req:init.key-name.plain
  @passage:init.keyname @passage:init.sample
  Rule: A key may be written as its character, with Control- or C- before it

    Scenario Outline: A character, alone or with a modifier
      Given the init file:
        """
        <name>: "oak"
        """
      When I press "<key>"
      Then the line is "oak‸"

      Examples:
        | name      | key |
        | z         | z   |
        | Control-o | C-o |
        | C-o       | C-o |

    Scenario: A small letter and its capital are different keys
      Given the init file has 'Z: "oak"'
      When I type "zZ"
      Then the line is "zoak‸"

  @req:init.key-name.symbolic
  @passage:init.keyname
  Rule: Some keys have names

    Scenario Outline: A named key
      Given the init file:
        """
        <name>: "oak"
        """
      When I press "<key>"
      Then the line is "oak‸"

      Examples:
        | name    | key |
        | DEL     | DEL |
        | RUBOUT  | DEL |
        | LFD     | LFD |
        | NEWLINE | LFD |
        | RET     | RET |
        | RETURN  | RET |
        | SPC     | SPC |
        | SPACE   | SPC |
        | TAB     | TAB |

    Scenario Outline: The escape key
      Given the init file:
        """
        set editing-mode vi
        <name>: "oak"
        """
      When the terminal sends "{ESC}z"
      Then the line is "oakz‸"

      Examples:
        | name |
        | ESC  |

      @since:6.1
      Examples:
        | name   |
        | ESCAPE |

    Scenario: RET and LFD are different keys
      Given the init file has 'LFD: "oak"'
      When I press "LFD RET"
      Then the accepted line is "oak"

  @req:init.key-name.loose @observed @since:8.2
  Rule: Names and modifiers are matched in any case, and an unknown name stands for its first character

    Scenario Outline: Another spelling
      Given the init file:
        """
        <name>: "elm"
        """
      When I press "<key>"
      Then the screen is:
        """
        > elm‸
        """

      Examples:
        | name        | key |
        | tab         | TAB |
        | control-O   | C-o |
        | c-o         | C-o |
        | Ctrl-o      | C-o |
        | \C-o        | C-o |
        | Control-oak | C-o |
        | Home        | H   |
        | 'z'         | '   |
        | Control-?   | C-_ |

    Scenario: NUL cannot be bound by name
      Given the init file:
        """
        Control-Space: "oak"
        Control-@: "elm"
        "\C-o": "yew"
        """
      When I press "NUL z"
      Then the screen is:
        """
        > z‸
        """
      When I press "C-o"
      Then the line is "zyew‸"
      When I press "C-x C-x"
      Then the line is "‸zyew"
      When I press "C-f NUL C-e C-x C-x"
      Then the line is "z‸yew"
