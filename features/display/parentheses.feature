@section:display
Feature: Blinking parentheses

  @req:display.blink @since:7.0
  @passage:blink-matching-paren
  Rule: With blink-matching-paren on, a closing parenthesis sends the cursor briefly to the opening one

    @variable:blink-matching-paren
    Scenario: The cursor visits the matching parenthesis and comes back
      Given the init file has "set blink-matching-paren on"
      When I type "(oak (elm) ash)"
      Then the line is "‸(oak (elm) ash)"
      When I wait 1000 ms
      Then the line is "(oak (elm) ash)‸"

    Scenario: The next key goes in after the closing parenthesis
      Given the init file has "set blink-matching-paren on"
      When I type "(oak) elm"
      Then the line is "(oak) elm‸"
      When I type " (ash)"
      Then the line is "(oak) elm ‸(ash)"

    Scenario: The cursor stays when there is no opening parenthesis
      Given the init file has "set blink-matching-paren on"
      When I type "oak)"
      Then the line is "oak)‸"
      When I type " (ash)"
      Then the line is "oak) ‸(ash)"

    Scenario: By default the cursor stays
      When I type "(oak)"
      Then the line is "(oak)‸"

  @req:display.blink.on-by-default @until:2.0
  @passage:blink-matching-paren
  Rule: Parentheses blink unless blink-matching-paren is turned off

    Scenario: With no init file the cursor visits the opening parenthesis
      When I type "(oak)"
      Then the line is "‸(oak)"

    @variable:blink-matching-paren
    Scenario: Turned off, the cursor stays
      Given the init file has "set blink-matching-paren off"
      When I type "(oak)"
      Then the line is "(oak)‸"

  @req:display.blink.matching @observed @since:8.2
  Rule: Square and curly brackets blink too, for half a second, and quoted text is passed over

    @variable:blink-matching-paren
    Scenario Outline: The opening bracket of the same kind is found
      Given the init file has "set blink-matching-paren on"
      When I type "<typed>"
      Then the line is "‸<typed>"

      Examples:
        | typed         |
        | [oak (elm]    |
        | {oak '{' elm} |

  @req:display.blink.argument @observed @since:8.2
  Rule: A closing parenthesis with an argument is repeated and does not blink

    Scenario: Two parentheses
      Given the init file has "set blink-matching-paren on"
      When I type "((oak"
      And I press "M-2 )"
      Then the line is "((oak))‸"

  @req:display.blink.bindings @observed @since:8.2
  Rule: Setting blink-matching-paren, to either value, binds the three closing brackets anew

    @variable:blink-matching-paren
    Scenario Outline: An earlier binding is lost
      Given the init file:
        """
        ")": "elm"
        set blink-matching-paren <value>
        """
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      Then the line is "oak‸"
      When I type ")"
      Then the line is "oak)‸"

      Examples:
        | value |
        | on    |
        | off   |

    Scenario: A later binding holds
      Given the init file:
        """
        set blink-matching-paren on
        ")": "elm"
        """
      When I type "(oak)"
      Then the line is "(oakelm‸"

  @req:display.blink.overwrite @observed @since:8.2
  Rule: A bracket that would blink is inserted even in overwrite mode

    @variable:blink-matching-paren
    Scenario: Nothing is replaced
      Given the init file has "set blink-matching-paren on"
      And "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a C-o )"
      Then the line is ")‸oak"
      When I type "y"
      Then the line is ")y‸ak"

  @req:display.blink.macro @observed @since:8.2
  Rule: A parenthesis that ends a macro blinks too

    Scenario: The cursor visits the opening one
      Given the init file has "set blink-matching-paren on", '"\C-o": "(oak)"'
      When I press "C-o"
      Then the line is "‸(oak)"
