@section:display
Feature: Bracketed paste

  @req:display.paste.mode @since:7.0
  @passage:enable-bracketed-paste
  Rule: enable-bracketed-paste asks the terminal to bracket what is pasted

    @variable:enable-bracketed-paste
    Scenario: On, a pasted command key is text
      Given the init file has "set enable-bracketed-paste on"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      Then the line is "oak‸"
      When I paste "{C-a}elm"
      Then the terminal mode "bracketed paste" is on
      When I press "RET"
      Then the accepted line is "oak{C-a}elm"

    @variable:enable-bracketed-paste
    Scenario: Off, a pasted command key runs
      Given the init file has "set enable-bracketed-paste off"
      When I paste "oak{C-a}elm"
      Then the terminal mode "bracketed paste" is off
      And the line is "elm‸oak"

    @variable:enable-bracketed-paste
    Scenario: Off, a pasted line end accepts the line
      Given the init file has "set enable-bracketed-paste off"
      And the init file has '"\C-o": "reed "'
      When I press "C-o"
      Then the line is "reed ‸"
      When I paste "oak{RET}elm"
      Then the accepted line is "reed oak"
      And the line is "elm‸"

    @since:8.2
    Scenario: It is on by default, for every line
      Then the terminal mode "bracketed paste" is on
      When I press "RET"
      Then the accepted line is ""
      And the terminal mode "bracketed paste" is on

  @req:display.paste.off-by-default @since:7.0 @until:7.0
  @passage:enable-bracketed-paste
  Rule: Bracketed paste is off until it is asked for

    Scenario: A pasted command key runs
      When I paste "oak{C-a}elm"
      Then the terminal mode "bracketed paste" is off
      And the line is "elm‸oak"

  @req:display.paste @since:7.0
  @passage:bracketed-paste-begin
  Rule: bracketed-paste-begin inserts everything up to the closing bracket as text

    @command:bracketed-paste-begin
    Scenario: The text goes in at the cursor
      When I type "oak ash"
      And I press "M-b"
      And the terminal sends "{ESC}[200~elm {ESC}[201~"
      Then the line is "oak elm ‸ash"

    @command:bracketed-paste-begin
    Scenario Outline: No editing command runs
      When the terminal sends "{ESC}[200~oak<key>elm{ESC}[201~"
      And I press "RET"
      Then the accepted line is "oak<key>elm"

      Examples:
        | key     |
        | {TAB}   |
        | {DEL}   |
        | {LFD}   |
        | {ESC}[D |

    @command:bracketed-paste-begin
    Scenario: No macro runs
      Given the init file has '"k": "elm"'
      When the terminal sends "{ESC}[200~oak{ESC}[201~"
      Then the line is "oak‸"
      When I type "k"
      Then the line is "oakelm‸"

    @command:bracketed-paste-begin
    Scenario: C-d does not end the input
      When the terminal sends "{ESC}[200~{C-d}{ESC}[201~"
      And I press "RET"
      Then the accepted line is "{C-d}"

    @command:bracketed-paste-begin
    Scenario: Keys after the closing bracket are commands again
      When the terminal sends "{ESC}[200~oak{C-a}{ESC}[201~{RET}"
      Then the accepted line is "oak{C-a}"

    @command:bracketed-paste-begin
    Scenario: The text and the closing bracket may come in pieces
      When the terminal sends "{ESC}[200~oak{TAB}"
      And the terminal sends "elm{ESC}[20"
      And the terminal sends "1~"
      And I press "RET"
      Then the accepted line is "oak{TAB}elm"

    @command:bracketed-paste-begin
    Scenario: Wide characters wrap as typed ones do
      Given the terminal is 10 columns by 5 rows
      When the terminal sends "{ESC}[200~a山川森林海{ESC}[201~"
      Then the line is "a山川森林海‸"
      When the terminal sends "{ESC}[200~{DEL}{ESC}[201~{RET}"
      Then the accepted line is "a山川森林海{DEL}"

    @command:bracketed-paste-begin
    Scenario: An empty paste changes nothing
      When I type "oak"
      And the terminal sends "{ESC}[200~{ESC}[201~"
      Then the line is "oak‸"
      When the terminal sends "{ESC}[200~{DEL}{ESC}[201~{RET}"
      Then the accepted line is "oak{DEL}"

    @command:bracketed-paste-begin
    Scenario: Another key may be bound to it
      Given "C-o" is bound to bracketed-paste-begin
      When I press "C-o"
      And the terminal sends "oak{C-a}elm{ESC}[201~"
      And I press "RET"
      Then the accepted line is "oak{C-a}elm"

  @req:display.paste.line-ends @observed @since:8.2
  Rule: Each carriage return in a paste becomes a newline

    @command:bracketed-paste-begin
    Scenario: Both kinds of line end start a row
      When I paste "oak{LFD}elm{RET}ash"
      And I type "en"
      Then the screen is:
        """
        > oak
        elm
        ashen‸
        """
      And no line is accepted

    @command:bracketed-paste-begin
    Scenario: CR LF makes two newlines
      When I paste "oak{RET}{LFD}elm"
      And I press "RET"
      Then the accepted line is "oak{LFD}{LFD}elm"

    @command:bracketed-paste-begin
    Scenario: A line end at the end of the paste waits for RET
      When I paste "oak{RET}"
      Then the screen is:
        """
        > oak
        ‸
        """
      And no line is accepted

  @req:display.paste.unit @observed @since:8.2
  Rule: A paste is one insertion, made when the closing bracket comes

    @command:bracketed-paste-begin
    Scenario: Nothing is shown before that
      When I type "oak"
      And the terminal sends "{ESC}[200~elm"
      Then the line is "oak‸"
      When the terminal sends "{ESC}[201~"
      Then the line is "oakelm‸"

    @command:bracketed-paste-begin
    Scenario: One undo takes back the paste and no more
      When I type "oak"
      And I paste " elm ash fir yew pine lime"
      And I press "C-_"
      Then the line is "oak‸"

    @command:bracketed-paste-begin
    Scenario: An argument does not repeat it
      When I press "M-3"
      And I paste "oak"
      Then the line is "oak‸"
      And the highlighted text is "oak"

    @command:bracketed-paste-begin
    Scenario: An opening bracket inside it is text
      When I paste "oak{ESC}[200~elm"
      Then the line is "oak^[[200~elm‸"

    @command:bracketed-paste-begin
    Scenario: Brackets are understood even when they were not asked for
      Given the init file has "set enable-bracketed-paste off"
      When the terminal sends "{ESC}[200~oak{C-a}{ESC}[201~"
      Then the line is "oak^A‸"
      And nothing is highlighted

  @req:display.paste.overwrite @erratum @since:8.2
  @passage:bracketed-paste-begin
  Rule: A paste inserts even in overwrite mode
    The manual says that pasted characters go in as self-insert would put them, which in overwrite mode replaces text.
    GNU Readline pushes the text to the right.

    @command:bracketed-paste-begin
    Scenario: Nothing is replaced
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a C-o"
      And I paste "elm"
      Then the line is "elm‸oak"
