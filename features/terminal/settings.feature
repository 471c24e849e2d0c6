@section:terminal
Feature: The terminal's echo, flow control and size

  @req:terminal.echo-off @observed @since:8.2
  Rule: With the terminal's echo off, the prompt is written once and the line never

    Background:
      Given the terminal's echo is off

    Scenario: A secret is edited and accepted unseen
      When I type "walnuts"
      And I press "DEL"
      Then the line is "‸"
      When I press "RET"
      Then the accepted line is "walnut"
      And the terminal does not show "walnut"

    Scenario: The next line is hidden too
      When I type "walnut"
      And I press "RET"
      And I type "hazel"
      Then the screen is:
        """
        >
        > ‸
        """

    Scenario: A paste is hidden
      When I paste "walnut"
      Then the line is "‸"
      When I press "RET"
      Then the accepted line is "walnut"

    Scenario: A search shows neither its string nor its match
      Given the history is "walnut", "hazel"
      When I press "C-r w a"
      Then the line is "‸"
      When I press "RET"
      Then the accepted line is "walnut"

    Scenario: The bell is silent
      When I press "C-b"
      Then the bell does not ring
      When I type "ok"
      And I press "C-b a RET"
      Then the accepted line is "oak"

    Scenario: Clearing the screen does not bring the prompt back
      When I type "walnut"
      And I press "C-l RET"
      Then the screen is:
        """

        > ‸
        """

    Scenario: Without bracketed paste, accepting starts no new row
      Given the init file has "set enable-bracketed-paste off"
      When I type "walnut"
      And I press "RET"
      Then the screen is:
        """
        > > ‸
        """

  @req:terminal.flow-control @observed @since:8.2
  Rule: With flow control on, C-s and C-q belong to the terminal

    Background:
      Given the terminal's flow control is on

    Scenario: C-s starts no search, and C-q quotes nothing
      When I type "oak"
      And the terminal sends "{C-s}{C-q}"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak"

    Scenario: What is typed between them is kept
      When the terminal sends "oak{C-s} elm{C-q} ash"
      Then the line is "oak elm ash‸"

    Scenario: quoted-insert still gets a C-s
      When I press "C-v C-s"
      And I type "oak"
      And I press "RET"
      Then the accepted line is "{C-s}oak"

  @req:terminal.no-size @observed @since:8.2
  Rule: COLUMNS and LINES give the size of a terminal that reports none

    Background:
      Given the terminal is 12 columns by 6 rows

    Scenario: The line wraps at COLUMNS
      Given the terminal reports a size of zero
      And the environment variable COLUMNS is "12"
      When I type "oak elm ash yew"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak elm ash yew"

    Scenario: A list is paged by LINES
      Given the terminal reports a size of zero
      And the environment variable COLUMNS is "12"
      And the environment variable LINES is "3"
      And the completion words are "hawthorn{1..4}"
      When I press "M-?"
      Then the screen is:
        """
        >
        hawthorn1
        hawthorn2
        --More--‸
        """

    Scenario: A size that the terminal reports comes first
      Given the environment variable COLUMNS is "40"
      When I type "oak elm ash yew"
      And I press "C-a"
      And I type "x"
      Then the line is "x‸oak elm ash yew"
