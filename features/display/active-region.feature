@section:display
Feature: The active region

  @req:display.region.paste @since:8.2
  @passage:bracketed-paste-begin @passage:enable-active-region
  Rule: The pasted text becomes the region, and is highlighted

    @command:bracketed-paste-begin
    Scenario: Only the pasted text stands out
      When I type "oak ash"
      And I press "C-b C-b C-b C-b"
      And I paste "-elm"
      Then the highlighted text is "-elm"

    @command:bracketed-paste-begin
    Scenario: The mark is at its start
      When I type "oak "
      And I paste "elm"
      And I press "C-x C-x"
      Then the line is "oak ‸elm"

    @command:bracketed-paste-begin
    Scenario: The highlight goes over the margin
      Given the terminal is 10 columns by 5 rows
      When I type "ab"
      And I paste "cdefghijkl"
      Then the highlighted text is "cdefghijkl"

    @command:bracketed-paste-begin
    Scenario: A second paste takes the highlight over
      When I paste "oak"
      And I paste "elm"
      Then the highlighted text is "elm"

    @variable:enable-active-region
    Scenario: With enable-active-region off, a paste is plain
      Given the init file has "set enable-active-region off"
      And the init file has '"\C-o": "reed "'
      When I press "C-o"
      And I paste "oak{TAB}elm"
      Then nothing is highlighted
      When I press "RET"
      Then the accepted line is "reed oak{TAB}elm"

    @command:bracketed-paste-begin
    Scenario: It starts in the right column after wide characters
      When I type "山川"
      And I paste "森oak"
      Then the highlighted text is "森oak"
      And the line is "山川森oak‸"

  @req:display.region.coloured-prompt @observed @since:8.2
  Rule: The invisible text of a prompt does not shift the highlight

    @command:bracketed-paste-begin
    Scenario: It starts in the right column after a coloured prompt and wide characters
      Formerly: display.region.paste: It starts in the right column after a coloured prompt and wide characters

      Given the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "山川"
      And I paste "森oak"
      Then the highlighted text is "森oak"
      And the line is "山川森oak‸"

  @req:display.region.paste-ends @observed @since:8.2
  Rule: The highlight of a paste ends at the next command, unless that is clear-screen or redraw-current-line

    @command:bracketed-paste-begin
    Scenario Outline: The next key
      When I paste "oak"
      Then the highlighted text is "oak"
      When I press "<key>"
      Then the line is "<line>"
      And nothing is highlighted

      Examples:
        | key   | line  |
        | s     | oaks‸ |
        | DEL   | oa‸   |
        | C-b   | oa‸k  |
        | M-C-l | oak‸  |

    Scenario: clear-screen keeps it
      When I paste "oak"
      And I press "C-l"
      Then the highlighted text is "oak"

    Scenario: redraw-current-line keeps it
      Given "C-o" is bound to redraw-current-line
      When I paste "oak"
      And I press "C-o"
      Then the highlighted text is "oak"

    Scenario: An accepted paste of several rows is left plain
      When I paste "oak{LFD}elm"
      Then the highlighted text is "oakelm"
      When I press "RET"
      Then the screen is:
        """
        > oak
        elm
        > ‸
        """
      And nothing is highlighted

  @req:display.region.colours @since:8.2
  @passage:active-region-start-color @passage:active-region-end-color
  Rule: Two variables hold what is sent before and after the active region

    @variable:active-region-start-color
    Scenario: The start string replaces standout
      Given the init file:
        """
        set active-region-start-color \e[01;33m
        set active-region-end-color \e[0m
        """
      When I type "oak"
      And I paste "elm"
      Then the text "elm" is "bold yellow"
      And the text "oak" is "plain"
      And the line is "oakelm‸"

    @variable:active-region-end-color
    Scenario: The end string keeps the colour from the text that follows
      Given the init file:
        """
        set active-region-start-color \e[44m
        set active-region-end-color \e[49m
        """
      When I type "ash"
      And I press "C-a"
      Then the line is "‸ash"
      When I paste "elm"
      Then the text "elm" is "on-blue"
      And the text "ash" is "plain"

    @variable:active-region-end-color
    Scenario: The end string is sent whatever it does
      Given the init file:
        """
        set active-region-end-color \e[27;4m
        """
      When I paste "elm"
      And I type "x"
      Then the text "x" is "underline"

    @variable:active-region-start-color
    Scenario: The strings take no columns
      Given the terminal is 10 columns by 5 rows
      And the init file:
        """
        set active-region-start-color \e[31m
        set active-region-end-color \e[0m
        """
      When I paste "abcdefghijkl"
      Then the line is "abcdefghijkl‸"
      And the text "ijkl" is "red"

    @variable:active-region-start-color
    Scenario: A search match has the colour too
      Given the init file:
        """
        set active-region-start-color \e[31m
        set active-region-end-color \e[0m
        """
      And the history is "oak elm"
      When I press "C-r"
      And I type "elm"
      Then the text "elm" is "red"

  @req:display.region.exchange @erratum @since:8.2
  @passage:enable-active-region
  Rule: exchange-point-and-mark highlights the region even with enable-active-region off
    The manual says that commands may make the region active when the variable is on. GNU Readline lets this command
    do so when it is off as well.

    Scenario: The region stands out
      Given the init file has "set enable-active-region off"
      When I type "oak"
      And I press "C-x C-x"
      Then the highlighted text is "oak"

  @req:display.region.corners @observed @since:8.2
  Rule: The highlight covers all that is drawn from its start to its end

    Scenario: An empty region is highlighted to the end of the line
      When I type "oak elm"
      And I press "M-b C-@ C-x C-x"
      Then the highlighted text is "elm"

    Scenario: A combining mark stays with its letter
      When I paste "cáfe"
      Then the highlighted text is "cáfe"

    Scenario: The marker of a scrolled line is part of it
      Given the terminal is 14 columns by 4 rows
      And the init file has "set horizontal-scroll-mode on"
      When I paste "maple alder"
      Then the highlighted text is "<e alder"
