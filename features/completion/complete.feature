@section:completion
Feature: Completing a word

  @req:complete.unique
  @passage:complete
  Rule: TAB completes the text before point, as a file name by default

    @command:complete
    Scenario: The only match is inserted
      Given the files "maple", "oak"
      When I type "ma"
      And I press "TAB"
      Then the line is "maple"

    @command:complete
    Scenario: Earlier words stay
      Given the files "maple", "oak"
      When I type "plant oak ma"
      And I press "TAB"
      Then the line is "plant oak maple"

    @command:complete
    Scenario: Only the start of a name matches
      Given the files "ashen", "potash"
      When I type "ash"
      And I press "TAB"
      Then the line is "ashen"

    @command:complete
    Scenario: An empty word matches every name
      Given the file "maple"
      When I press "TAB"
      Then the line is "maple"

    Scenario: A word with no match stays
      Given the file "maple"
      When I type "yew"
      And I press "TAB"
      Then the line is "yew‸"
      When I press "DEL DEL DEL m TAB"
      Then the line is "maple"

    @command:complete
    Scenario: The completed line is the one accepted
      Given the file "maple"
      When I type "ma"
      And I press "TAB C-a M-f C-k RET"
      Then the accepted line is "maple"

    @command:complete @since:6.1
    Scenario: A name with wide characters
      Given the files "日本語", "中文"
      When I type "日"
      And I press "TAB"
      Then the line is "日本語"

  @req:complete.application
  @passage:complete
  Rule: The application may supply the completions

    @command:complete
    Scenario: A word of the application is completed
      Given the completion words are "maple", "oak"
      When I type "ma"
      And I press "TAB"
      Then the line is "maple"

    @command:complete
    Scenario: Its words take the place of file names
      Given the completion words are "maple"
      And the file "marsh"
      When I type "ma"
      And I press "TAB"
      Then the line is "maple"

  @req:complete.ambiguous
  @passage:complete @passage:show-all-if-ambiguous @passage:show-all-if-unmodified
  Rule: A word with several completions is completed as far as they agree, and the bell rings

    @command:complete @since:6.1
    Scenario: The common prefix is inserted
      Given the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"

    @command:complete
    Scenario: With nothing to add the bell rings and nothing is listed
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB"
      Then the bell rings
      And the line is "wal‸"
      And the terminal does not show "walnut"
      When I press "n TAB"
      Then the line is "walnut"

    @command:complete @since:6.1
    Scenario: One match is the start of another
      Given the completion words are "oak", "oaken"
      When I type "o"
      And I press "TAB"
      Then the line is "oak‸"

    @command:complete
    Scenario: Typing more settles the choice
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB r TAB"
      Then the line is "walrus"

    @command:complete @since:6.1
    Scenario: The prefix never ends in part of a character
      Given the completion words are "café", "cafè"
      When I type "c"
      And I press "TAB"
      Then the line is "caf‸"

    @command:complete @since:6.1
    Scenario: A prefix of wide characters
      Given the completion words are "日本語", "日本酒"
      When I type "日"
      And I press "TAB"
      Then the line is "日本‸"

  @req:complete.space @observed @since:8.2
  Rule: A space follows a single match at the end of the line

    @command:complete
    Scenario: The next word can be typed at once
      Given the file "maple"
      When I type "ma"
      And I press "TAB"
      Then the line is "maple ‸"
      And the bell does not ring

    @command:complete
    Scenario: A word that is already whole gets only the space
      Given the completion words are "oak"
      When I type "oak"
      And I press "TAB"
      Then the line is "oak ‸"

    @command:complete
    Scenario: A word offered twice is a single match
      Given the completion words are "maple", "maple"
      When I type "ma"
      And I press "TAB"
      Then the line is "maple ‸"

  @req:complete.bell @observed @since:8.2
  Rule: The bell rings when there is no match, and when there are several

    @command:complete
    Scenario: No match
      Given the file "maple"
      When I type "yew"
      And I press "TAB"
      Then the bell rings
      When I press "DEL DEL DEL m TAB"
      Then the line is "maple ‸"
      And the bell does not ring

    @command:complete
    Scenario: Several matches, although the word grew
      Given the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"
      And the bell rings

  @req:complete.second-tab @observed @since:8.2
  Rule: complete lists the matches when it follows a complete that found some and changed nothing
    It then acts as possible-completions, and goes on doing so while it is repeated. Any other command in between
    starts afresh. A numeric argument is not another command.

    @command:complete
    Scenario: The second TAB lists, without a bell
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB"
      And I press "TAB"
      Then the screen is:
        """
        > wal
        walnut  walrus
        > wal‸
        """
      And the bell does not ring

    @command:complete
    Scenario: After a TAB that inserted text it takes two more
      Given the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      And I press "TAB"
      Then the screen is:
        """
        > wal‸
        """
      And the bell rings
      When I press "TAB"
      Then the screen is:
        """
        > wal
        walnut  walrus
        > wal‸
        """

    @command:complete
    Scenario: Each further TAB lists again
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB TAB TAB"
      Then the screen is:
        """
        > wal
        walnut  walrus
        > wal
        walnut  walrus
        > wal‸
        """

    @command:complete
    Scenario: Movement in between starts afresh
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB C-e"
      And I press "TAB"
      Then the screen is:
        """
        > wal‸
        """
      And the bell rings
      When I press "TAB"
      Then the terminal shows "walnut"

    @command:complete
    Scenario: possible-completions does not count as the first TAB
      Given the files "walnut", "walrus"
      When I type "w"
      And I press "M-? TAB"
      Then the screen is:
        """
        > w
        walnut  walrus
        > wal‸
        """

    @command:complete
    Scenario: An argument in between does not start afresh
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB M-3 TAB"
      Then the screen is:
        """
        > wal
        walnut  walrus
        > wal‸
        """

    @command:complete
    Scenario: After a TAB that found nothing the next one completes
      When I type "ma"
      And I press "TAB"
      And the file "maple"
      And I press "TAB"
      Then the line is "maple ‸"

    @command:complete
    Scenario: A single match that changed nothing is listed
      Given the file "maple"
      When I type "maple oak"
      And I press "M-b C-b TAB TAB"
      Then the screen is:
        """
        > maple oak
        maple
        > maple‸ oak
        """

  @req:complete.argument @observed @since:8.2
  Rule: complete ignores a numeric argument

    @command:complete
    Scenario Outline: An argument of <keys>
      Given the file "maple"
      When I type "ma"
      And I press "<keys> TAB"
      Then the line is "maple ‸"

      Examples:
        | keys |
        | M-3  |
        | M-0  |
        | M--  |

  @req:complete.other-key @observed @since:8.2
  Rule: M-ESC is bound to complete too

    @command:complete
    Scenario: M-ESC completes the word
      Given the file "maple"
      When I type "ma"
      And I press "M-ESC"
      Then the line is "maple ‸"

  @req:complete.disable @since:6.1
  @passage:disable-completion
  Rule: With disable-completion on, a completion key inserts itself

    @variable:disable-completion
    Scenario: TAB is inserted
      Given the init file has "set disable-completion on"
      And the file "maple"
      And the init file has '"\C-o": "ma"'
      When I press "C-o"
      And I press "TAB RET"
      Then the accepted line is "ma{TAB}"

    @variable:disable-completion
    Scenario: So is any other key that is bound to complete
      Given the init file has "set disable-completion on"
      And "%" is bound to complete
      And the file "maple"
      And the init file has '"\C-o": "ma"'
      When I press "C-o %"
      Then the line is "ma%‸"
      When I press "DEL TAB RET"
      Then the accepted line is "ma{TAB}"

  @req:complete.disable-count @observed
  Rule: With disable-completion on, an argument repeats the completion key

    @since:6.1 @variable:disable-completion
    Scenario: An argument repeats the key, as for self-insert
      Formerly: complete.disable: An argument repeats the key, as for self-insert

      Given the init file has "set disable-completion on"
      And "%" is bound to complete
      When I type "ma"
      And I press "M-3 %"
      Then the line is "ma%%%‸"

  @req:complete.disable-others @erratum @since:8.2
  @passage:disable-completion
  Rule: disable-completion stops only the complete command
    The manual says that the variable inhibits word completion, and that the completion keys insert themselves. GNU
    Readline still runs the other completion commands.

    @command:possible-completions
    Scenario: M-? still lists
      Given the init file has "set disable-completion on"
      And the files "maple", "marsh"
      When I type "m"
      And I press "M-?"
      Then the terminal shows these rows:
        """
        maple  marsh
        """

    @command:insert-completions
    Scenario: M-* still inserts
      Given the init file has "set disable-completion on"
      And the files "maple", "marsh"
      When I type "m"
      And I press "M-*"
      Then the line is "maple marsh ‸"

    @command:menu-complete
    Scenario: menu-complete still steps
      Given the init file has "set disable-completion on"
      And "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type "m"
      And I press "TAB"
      Then the line is "maple ‸"
