@section:init-file @since:6.1
Feature: The constructs of the manual's sample file

  @req:init.sample.constructs
  @passage:init.sample
  Rule: The kinds of line in the sample file work as its comments describe

    Scenario: A file that starts by including a missing file goes on
      Given the init file:
        """
        $include {work}/absent
        set editing-mode emacs
        $if mode=emacs
        C-o: quoted-insert
        $endif
        """
      When I press "C-o C-a RET"
      Then the accepted line is "{C-a}"

    Scenario: A name with two modifiers, and text after the command
      Given the locale is "C"
      And the init file has "Meta-Control-o: backward-kill-word  takes back a word"
      When I type "oak elm"
      And I press "M-C-o"
      Then the line is "oak ‸"

    Scenario Outline: An arrow key is bound in its <mode> form
      Given the locale is "C"
      And the init file:
        """
        set input-meta on
        "<sequence>": beginning-of-line
        """
      When I type "oak"
      And the terminal sends "<sent>"
      Then the line is "‸oak"

      Examples:
        | mode             | sequence | sent    |
        | keypad           | \M-OD    | {ESC}OD |
        | ANSI             | \M-[D    | {ESC}[D |
        | eight-bit keypad | \M-\C-OD | {x8F}D  |
        | eight-bit ANSI   | \M-\C-[D | {x9B}D  |

    Scenario: A macro types a pair of quotes and steps between them
      Given the init file:
        """
        "\C-x\"": "\"\"\C-b"
        """
      When I press "C-x Quote"
      And I type "oak"
      Then the line is '"oak‸"'

    Scenario: A macro types one backslash
      Given the init file:
        """
        "\C-x\\": "\\"
        "\C-o": "yew"
        """
      When I type "oak"
      And I press "C-x Backslash"
      Then the line is "oak\‸"
      When I press "C-o"
      Then the terminal shows "yew"

    Scenario: A macro for one application quotes the word at the cursor
      Given the application is named "Orchard"
      And the init file:
        """
        $if Orchard
        # Put the word in quotes
        "\C-xq": "\eb\"\ef\""
        $endif
        """
      When I type "oak elm ash"
      And I press "M-b C-b C-b C-x q"
      Then the line is 'oak "elm"‸ ash'

    Scenario: A macro types text and moves into it
      Given the init file has '"\C-xp": "TREES=${TREES}\C-a\ef\C-f"'
      When I press "C-x p"
      Then the line is "TREES=‸${TREES}"

    Scenario: A macro on a meta key kills the line and yanks it twice
      Given the locale is "C"
      And the init file has '"\M-\C-v": "\C-a\C-k$\C-y\C-a\C-y="'
      When I type "oak"
      And I press "M-C-v"
      Then the line is "oak=‸$oak"

    Scenario: A macro types a word and lists the completions
      Given the locale is "C"
      And the files "hazel", "walnut"
      And the init file has '"\C-xg": "pick \M-?"'
      When I press "C-x g"
      Then the terminal shows "hazel"
      And the terminal shows "walnut"
      And the line is "pick ‸"

    Scenario: Three settings let eight-bit characters through in the C locale
      Given the locale is "C"
      And the init file:
        """
        set input-meta on
        set convert-meta off
        set output-meta on
        "\C-o": "caf"
        """
      When I press "C-o"
      And I type "é"
      And I press "RET"
      Then the accepted line is "café"
