@section:init-file
Feature: Setting variables: names and booleans

  @req:init.set.case @since:6.1
  @passage:init.set
  Rule: Case does not matter in the names of variables or in keyword values

    @variable:editing-mode
    Scenario Outline: A name and a value in any case
      Given the init file:
        """
        set <name> <value>
        """
      When I type "oak"
      And I press "ESC 0 x"
      Then the line is "‸ak"

      Examples:
        | name         | value |
        | Editing-MODE | vi    |
        | editing-mode | VI    |

  @req:init.set.unknown @since:6.1
  @passage:init.set
  Rule: Setting an unknown variable changes nothing

    Scenario: The lines after it are read
      Given the init file:
        """
        set leaf-colour green
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario: The start of a name is not the name
      Given the init file:
        """
        set editing vi
        "\C-o": "oak"
        """
      When I press "C-o C-a"
      Then the line is "‸oak"

  @req:init.set.boolean-on @since:6.1
  @passage:init.set
  Rule: A boolean is turned on by on in any case, by 1, and by no value

    @variable:disable-completion
    Scenario Outline: A value that means on
      Given the init file:
        """
        set disable-completion <value>
        """
      And the file "walnut"
      And the init file has '"\C-o": "wal"'
      When I press "C-o"
      And I press "TAB RET"
      Then the accepted line is "wal{TAB}"

      Examples:
        | value |
        | on    |
        | On    |
        | ON    |
        | 1     |

    @variable:disable-completion
    Scenario: No value means on
      Given the init file has "set disable-completion"
      And the file "walnut"
      And the init file has '"\C-o": "wal"'
      When I press "C-o"
      And I press "TAB RET"
      Then the accepted line is "wal{TAB}"

  @req:init.set.boolean-off @since:6.1
  @passage:init.set
  Rule: Any other value turns a boolean off

    @variable:mark-directories
    Scenario Outline: A value that means off
      Given the init file:
        """
        set mark-directories <value>
        "\C-o": "yew"
        """
      And the file "walnut/"
      When I type "wal"
      And I press "TAB"
      Then the terminal shows "walnut"
      And the terminal does not show "walnut/"
      When I press "C-o"
      Then the terminal shows "yew"

      Examples:
        | value |
        | off   |
        | 0     |
        | yes   |
        | true  |
        | 2     |
        | once  |

  @req:init.set.boolean-word @observed @since:8.2
  Rule: The value of a boolean is the first word after its name, quotes and all

    @variable:visible-stats
    Scenario Outline: Words after on are ignored
      Given the init file:
        """
        set visible-stats <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set visible-stats on
        """

      Examples:
        | value                      |
        | on   # like a long listing |
        | on off                     |

    @variable:mark-directories
    Scenario Outline: A first word that is not exactly on or 1 means off, without a warning
      Given the init file:
        """
        set mark-directories <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set mark-directories off
        """
      And the terminal does not show "readline:"

      Examples:
        | value      |
        | "on"       |
        | on# remark |
        | # remark   |
        | 01         |
        | = on       |

  @req:init.set.keyword @observed @since:8.2
  Rule: Case does not matter in the word set

    @variable:editing-mode
    Scenario: SET in capitals
      Given the init file has "SET editing-mode vi"
      When I type "oak"
      And I press "ESC 0 x"
      Then the line is "‸ak"

  @req:init.set.linked @observed @since:8.2
  Rule: Setting a variable also sets those that are linked to it

    Scenario Outline: Setting one variable shows in another
      Given the init file:
        """
        set <setting>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set <result>
        """

      Examples:
        | setting                    | result                   |
        | meta-flag off              | input-meta off           |
        | input-meta off             | meta-flag off            |
        | enable-bracketed-paste off | enable-active-region off |
        | prefer-visible-bell on     | bell-style visible       |

    @variable:enable-bracketed-paste
    Scenario: Turning bracketed paste on turns the active region back on
      Given the init file:
        """
        set enable-active-region off
        set enable-bracketed-paste on
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set enable-active-region on
        """

    @variable:prefer-visible-bell
    Scenario: Turning prefer-visible-bell off makes even a silenced bell audible
      Given the init file:
        """
        set bell-style none
        set prefer-visible-bell off
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set bell-style audible
        """
