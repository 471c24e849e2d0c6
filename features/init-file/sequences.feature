@section:init-file
Feature: Quoted key sequences

  @req:init.sequence.keys
  @passage:init.keyseq
  Rule: A sequence of keys is written between double quotes

    Scenario Outline: A sequence runs its binding once it is whole
      Given the init file:
        """
        "<sequence>": "oak"
        """
      When I press "<keys>"
      Then the line is "oak‸"

      Examples:
        | sequence | keys        |
        | z        | z           |
        | \C-x\C-o | C-x C-o     |
        | \C-xwxyz | C-x w x y z |
        | \e[15~   | F5          |
        | :        | :           |
        | \C-x z   | C-x SPC z   |

    Scenario: Sequences that start alike are told apart
      Given the init file:
        """
        "\C-xza": "oak"
        "\C-xzb": "elm"
        """
      When I press "C-x z b C-x z a"
      Then the line is "elmoak‸"

    Scenario: The default bindings behind the same prefix remain
      Given the init file has '"\ez": "oak elm"'
      When I press "M-z M-b"
      Then the line is "oak ‸elm"

    @since:6.1
    Scenario: Key names mean nothing between quotes
      Given the init file has '"\C-xTAB": "oak"'
      When the terminal sends "{C-x}TAB"
      Then the line is "oak‸"

  @req:init.sequence.emacs-escapes
  @passage:init.emacs-escapes
  Rule: \C-, \e, and a backslash before a backslash or a quote each stand for one key

    Scenario Outline: An escape in a sequence
      Given the init file:
        """
        "<sequence>": "oak"
        """
      When I press "<keys>"
      Then the line is "oak‸"

      Examples:
        | sequence | keys          |
        | \C-o     | C-o           |
        | \C-O     | C-o           |
        | \C-]     | C-]           |
        | \ez      | M-z           |
        | \e\C-o   | M-C-o         |
        | \C-x\\\\ | C-x Backslash |
        | \C-x\"   | C-x Quote     |
        | \C-x\'   | C-x '         |

  @req:init.sequence.control-question-mark @observed
  Rule: \C-? stands for DEL

    Scenario Outline: An escape in a sequence
      Formerly: init.sequence.emacs-escapes: An escape in a sequence

      Given the init file:
        """
        "<sequence>": "oak"
        """
      When I press "<keys>"
      Then the line is "oak‸"

      Examples:
        | sequence | keys |
        | \C-?     | DEL  |

  @req:init.sequence.c-escapes @since:6.1
  @passage:init.c-escapes
  Rule: \a, \b, \d, \f, \n, \r, \t and \v stand for control characters

    Scenario Outline: A letter escape in a sequence
      Given the init file:
        """
        "<sequence>": "oak"
        """
      When I press "<key>"
      Then the line is "oak‸"

      Examples:
        | sequence | key |
        | \a       | C-g |
        | \b       | C-h |
        | \d       | DEL |
        | \f       | C-l |
        | \\n      | LFD |
        | \r       | RET |
        | \t       | TAB |
        | \v       | C-k |

  @req:init.sequence.numeric-escapes @since:6.1
  @passage:init.c-escapes
  Rule: A key may be given by up to three octal digits, or by \x and up to two hexadecimal digits

    Scenario Outline: A numeric escape in a sequence
      Given the init file:
        """
        "<sequence>": "oak"
        """
      When I press "<keys>"
      Then the line is "oak‸"

      Examples:
        | sequence | keys  |
        | \2       | C-b   |
        | \17      | C-o   |
        | \172     | z     |
        | \0301    | C-x 1 |
        | \309     | C-x 9 |
        | \xF      | C-o   |
        | \x7a     | z     |
        | \x18a    | C-x a |

  @req:init.sequence.nul @observed @since:8.2
  Rule: NUL can be bound in a quoted sequence

    Scenario Outline: A spelling of NUL
      Given the init file:
        """
        "<sequence>": "oak"
        """
      When I press "NUL"
      Then the line is "oak‸"

      Examples:
        | sequence |
        | \C-@     |
        | \0       |

  @req:init.sequence.multibyte @observed @since:8.2
  Rule: A character of several bytes is a sequence of those bytes

    Scenario: The character is bound, and others with the same first byte still insert
      Given the init file has '"é": "oak"'
      When I type "éè"
      Then the line is "oakè‸"

    Scenario: A wide character after a prefix
      Given the init file has '"\C-x山": "hill"'
      When I press "C-x"
      And I type "山"
      Then the line is "hill‸"

  @req:init.sequence.capitals @observed @since:8.2
  Rule: A capital after ESC or C-x runs the small letter's binding, unless it has its own

    Scenario: A capital reaches a new binding
      Given the init file:
        """
        "\ez": "oak"
        "\C-xz": "elm"
        """
      When I press "M-Z C-x Z"
      Then the line is "oakelm‸"

    Scenario: A capital with its own binding
      Given the init file has '"\eB": "elm"'
      When I type "oak"
      And I press "M-b M-B"
      Then the line is "elm‸oak"
