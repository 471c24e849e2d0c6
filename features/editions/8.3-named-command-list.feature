@since:8.3
Feature: The list of command names, in 8.3

  @req:named.list-below-name @section:miscellaneous @observed @command:execute-named-command
  @passage:execute-named-command
  Rule: Names are listed below what has been typed of them

    Scenario: Though the name and TAB arrive in one write
      When the terminal sends "{ESC}xbeginning-of-{TAB}"
      Then the screen is:
        """
        > !beginning-of-
        beginning-of-history  beginning-of-line
        > !beginning-of-‸
        """
