@section:init-file
Feature: Meta in bindings

  @req:init.meta.ascii-locale
  @passage:init.emacs-escapes @passage:init.keyname
  Rule: In a seven-bit locale, a meta key in a binding is ESC and that key

    Scenario Outline: A meta key in the C locale
      Given the locale is "C"
      And the init file:
        """
        <written>: "oak"
        """
      When I press "<keys>"
      Then the line is "oak‸"

      Examples:
        | written     | keys  |
        | Meta-z      | M-z   |
        | Meta-Rubout | M-DEL |
        | "\M-z"      | M-z   |
        | "\M-\C-o"   | M-C-o |
        | "\C-\M-o"   | M-C-o |
        | "\M-[15~"   | F5    |

    @since:6.1
    Scenario: A meta key in a macro runs its command
      Given the locale is "C"
      And the init file has '"\C-o": "oak elm\M-b"'
      When I press "C-o"
      Then the line is "oak ‸elm"

    @since:6.1
    Scenario: \e means the same there as anywhere
      Given the locale is "C"
      And the init file has '"\ez": "oak"'
      When I press "M-z"
      Then the line is "oak‸"

  @req:init.meta.short-names @observed
  Rule: In the name of a key, M- may stand for Meta-, and the modifiers come in either order

    Scenario Outline: A meta key in the C locale
      Formerly: init.meta.ascii-locale: A meta key in the C locale

      Given the locale is "C"
      And the init file:
        """
        <written>: "oak"
        """
      When I press "<keys>"
      Then the line is "oak‸"

      Examples:
        | written     | keys    |
        | M-z         | M-z     |
        | M-Control-o | M-C-o   |
        | C-Meta-o    | M-C-o   |
        | M-ESC       | ESC ESC |

  @req:init.meta.eight-bit @since:6.1
  @passage:init.c-escapes
  Rule: An escape may give a byte with the eighth bit set

    Scenario Outline: In the C locale the byte runs the binding
      Given the locale is "C"
      And the init file:
        """
        set input-meta on
        set convert-meta off
        "<sequence>": "oak"
        """
      When the terminal sends "{xFA}"
      Then the line is "oak‸"

      Examples:
        | sequence |
        | \372     |
        | \xfa     |

    Scenario: In a UTF-8 locale the bytes of a character can be spelled out
      Given the init file has '"\303\xa9": "oak"'
      When I type "é"
      Then the line is "oak‸"

  @req:init.meta.eight-bit-converted @observed @since:6.1 @until:8.2
  Rule: With convert-meta on, a binding of a byte with the eighth bit set is converted as that byte is

    Scenario Outline: In the C locale the byte runs the binding
      Given the locale is "C"
      And the init file:
        """
        set input-meta on
        "<sequence>": "oak"
        """
      When the terminal sends "{xFA}"
      Then the line is "oak‸"

      Examples:
        | sequence |
        | \372     |
        | \xfa     |

  @req:init.meta.utf-8 @erratum @since:8.2 @until:8.2
  @passage:init.emacs-escapes @passage:init.keyname
  Rule: In a UTF-8 locale, a meta key in a binding is not what ESC and the key send
    The manual says that \M- and Meta- name a meta key, and that ESC before a key types that meta key. GNU Readline
    binds the byte with the eighth bit set whenever convert-meta is off, as it is in a UTF-8 locale, and ESC does
    not reach that.

    Scenario Outline: ESC and the key stay unbound
      Given the init file:
        """
        <written>: "oak"
        """
      When I press "M-q"
      Then the line is "‸"
      And the bell rings

      Examples:
        | written |
        | "\M-q"  |
        | Meta-q  |

    Scenario Outline: The eight-bit byte runs the binding
      Given the init file:
        """
        <written>: "oak"
        """
      When the terminal sends "{xF1}"
      Then the line is "oak‸"

      Examples:
        | written |
        | "\M-q"  |
        | Meta-q  |

    Scenario: Meta-Rubout leaves M-DEL as it was
      Given the init file has "Meta-Rubout: beginning-of-line"
      And the init file has '"\C-o": "yew"'
      When I type "oak elm"
      And I press "M-DEL"
      Then the line is "oak ‸"
      When I press "C-o"
      Then the line is "oak yew‸"

    Scenario: An arrow key written with \M- is not bound
      Given the init file has '"\M-[D": beginning-of-line'
      And the init file has '"\C-o": "yew"'
      When I type "oak"
      And the terminal sends "{ESC}[D"
      Then the line is "oa‸k"
      When I press "C-o"
      Then the line is "oayew‸k"

  @req:init.meta.convert-meta @observed @since:8.2
  Rule: What a meta key means depends on convert-meta when its line is read

    @variable:convert-meta
    Scenario: Turned on first, it makes meta mean ESC in a UTF-8 locale
      Given the init file:
        """
        set convert-meta on
        "\M-q": "oak"
        Meta-z: "elm"
        set convert-meta off
        """
      When I press "M-q M-z"
      Then the line is "oakelm‸"

    Scenario: Turned on afterwards, it comes too late
      Given the init file:
        """
        "\M-q": "oak"
        set convert-meta on
        """
      When I press "M-q"
      Then the line is "‸"
      And the bell rings

    @variable:convert-meta
    Scenario: Turned off first, it makes meta mean the eighth bit in the C locale
      Given the locale is "C"
      And the init file:
        """
        set convert-meta off
        "\M-q": "oak"
        """
      When I press "M-q"
      Then the line is "‸"
      When the terminal sends "{xF1}"
      Then the line is "oak‸"

    @until:8.2
    Scenario: While it is on, a numeric escape with the eighth bit means ESC and a key too
      Given the locale is "C"
      And the init file has '"\372": "oak elm\342"'
      When I press "M-z"
      Then the line is "oak ‸elm"

  @req:init.meta.dump @observed @since:8.2 @until:8.2
  Rule: With convert-meta on, dump-functions writes an ESC prefix as \M-

    Scenario: A default binding
      Given the init file has "set convert-meta on"
      And the init file has '"\C-o": dump-functions'
      When I press "M-1 C-o"
      Then the terminal shows '"\M-y": yank-pop'

  @req:init.meta.typeahead @observed @since:8.2
  Rule: convert-meta leaves alone a byte that arrives together with the text before it

    Scenario: It is inserted
      Given the locale is "C"
      When I type "oak"
      And the terminal sends "s{xE2}"
      Then the line is "oaks\342‸"
