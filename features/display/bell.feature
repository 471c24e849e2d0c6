@section:display
Feature: The bell

  @req:display.bell
  @passage:bell-style
  Rule: bell-style chooses between a sound, a flash and nothing

    Scenario: The default is a sound
      When I press "C-g"
      Then the bell rings
      And the screen does not flash

    Scenario: audible brings the sound back
      Given the init file:
        """
        set bell-style none
        set bell-style audible
        """
      When I press "C-g"
      Then the bell rings
      And the screen does not flash

    @variable:bell-style
    Scenario: visible flashes instead
      Given the init file has "set bell-style visible"
      When I press "C-g"
      Then the screen flashes
      And the bell does not ring

    @variable:bell-style
    Scenario: none does neither
      Given the init file has "set bell-style none"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      Then the line is "oak‸"
      When I press "C-g"
      Then the bell does not ring
      And the screen does not flash

  @req:display.bell.fallback @observed @since:8.2
  Rule: A terminal that cannot flash sounds the visible bell

    Scenario: A VT100
      Given the environment variable TERM is "vt100"
      And the init file has "set bell-style visible"
      When I press "C-g"
      Then the bell rings
      And the screen does not flash

  @req:display.bell.every-cause @observed @since:8.2
  Rule: The style applies to every cause of a bell

    @variable:bell-style
    Scenario Outline: A command that fails flashes
      Given the init file has "set bell-style visible"
      When I press "<keys>"
      Then the screen flashes
      And the bell does not ring

      Examples:
        | keys  |
        | C-b   |
        | C-x z |
        | TAB   |

  @req:display.bell.prefer-visible @observed @since:8.2
  Rule: Setting prefer-visible-bell sets the style: on is visible, and off is audible

    @variable:prefer-visible-bell
    Scenario: On flashes
      Given the init file has "set prefer-visible-bell on"
      When I press "C-g"
      Then the screen flashes
      And the bell does not ring

    @variable:prefer-visible-bell
    Scenario: Off overrides an earlier style
      Given the init file:
        """
        set bell-style visible
        set prefer-visible-bell off
        """
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      Then the line is "oak‸"
      When I press "C-g"
      Then the bell rings
      And the screen does not flash

    @variable:bell-style
    Scenario: A later style overrides it
      Given the init file:
        """
        set prefer-visible-bell on
        set bell-style none
        """
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      Then the line is "oak‸"
      When I press "C-g"
      Then the bell does not ring
      And the screen does not flash
