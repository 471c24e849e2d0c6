@section:changing-text
Feature: Overwrite mode

  @req:text.overwrite @since:6.1
  @passage:overwrite-mode
  Rule: overwrite-mode switches between inserting and replacing

    @command:overwrite-mode
    Scenario: Typed characters replace those under the cursor
      Given "C-o" is bound to overwrite-mode
      When I type "oak elm"
      And I press "C-a"
      And I press "C-o"
      And I type "fir"
      Then the line is "fir‸ elm"

    @command:overwrite-mode
    Scenario: Typing past the end lengthens the line
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "walnut"
      Then the line is "walnut‸"

    @command:overwrite-mode
    Scenario: A second use goes back to inserting
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "s"
      And I press "C-o"
      And I type "n"
      Then the line is "sn‸ak"

    @command:overwrite-mode
    Scenario: A wide character replaces one character
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "山"
      Then the line is "山‸ak"

    @command:overwrite-mode
    Scenario: A narrow character replaces one wide character
      Given "C-o" is bound to overwrite-mode
      When I type "山川"
      And I press "C-a"
      And I press "C-o"
      And I type "x"
      Then the line is "x‸川"

  @req:text.overwrite-count @observed
  Rule: While overwriting, an argument repeats a typed character

    @since:6.1 @command:overwrite-mode
    Scenario: A repeated character replaces as many
      Formerly: text.overwrite: A repeated character replaces as many

      Given "C-o" is bound to overwrite-mode
      When I type "walnut"
      And I press "C-a"
      And I press "C-o M-3 x"
      Then the line is "xxx‸nut"

  @req:text.overwrite-argument @since:6.1
  @passage:overwrite-mode
  Rule: An argument chooses the mode: positive to overwrite, otherwise to insert

    @command:overwrite-mode
    Scenario: A positive argument turns overwriting on
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "M-1 C-o"
      And I type "y"
      Then the line is "y‸ak"

    @command:overwrite-mode
    Scenario: A positive argument leaves overwriting on
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o M-2 C-o"
      And I type "y"
      Then the line is "y‸ak"

    @command:overwrite-mode
    Scenario Outline: Any other argument turns overwriting off
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "s"
      And I press "<argument> C-o"
      And I type "n"
      Then the line is "sn‸ak"

      Examples:
        | argument |
        | M-0      |
        | M-- 1    |

    Scenario: An argument of zero leaves inserting on
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "M-0 C-o"
      And I type "s"
      Then the line is "s‸oak"
      When I press "C-o"
      And I type "n"
      Then the line is "sn‸ak"

  @req:text.overwrite-each-line @since:6.1
  @passage:overwrite-mode
  Rule: Every line starts in insert mode

    @command:overwrite-mode
    Scenario: Overwriting ends when the line is accepted
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "y"
      And I press "RET"
      And I type "oak"
      And I press "C-a"
      And I type "s"
      Then the line is "s‸oak"
      And the accepted line is "yak"

  @req:text.overwrite-emacs-only @since:6.1
  @passage:overwrite-mode
  Rule: Overwriting belongs to emacs mode

    @command:overwrite-mode
    Scenario: It does not carry over into vi mode
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a C-o"
      And I type "y"
      Then the line is "y‸ak"
      When I press "M-C-j ESC"
      And I type "0ik"
      Then the line is "k‸yak"

  @req:text.overwrite-in-vi @erratum @since:8.2
  @passage:overwrite-mode
  Rule: overwrite-mode works in vi's insert mode too, once a key there is bound to it
    The manual says that the command affects only emacs mode. GNU Readline lets it switch to replacing in vi mode too.

    @command:overwrite-mode
    Scenario: Typing replaces the text
      Given the editor is in vi mode
      And "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "ESC 0 i C-o"
      And I type "y"
      Then the line is "y‸ak"

  @req:text.overwrite-rubout @since:6.1
  @passage:overwrite-mode @passage:backward-delete-char
  Rule: While overwriting, backward-delete-char puts a space in place of the character

    @command:backward-delete-char @command:overwrite-mode
    Scenario: The rest of the line stays where it is
      Given "C-o" is bound to overwrite-mode
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-o DEL"
      Then the line is "wa nut"

    @command:backward-delete-char @command:overwrite-mode
    Scenario: An argument blanks that many characters
      Given "C-o" is bound to overwrite-mode
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-o M-2 DEL"
      Then the line is "w  nut"

    @command:backward-delete-char
    Scenario: An argument kills the characters that it blanks
      Given "C-o" is bound to overwrite-mode
      When I type "walnut"
      And I press "C-o M-3 DEL C-a C-y"
      Then the line is "nut‸wal"

    @command:backward-delete-char @command:overwrite-mode
    Scenario: Killed characters leave blanks, and can be yanked back
      Given "C-o" is bound to overwrite-mode
      When I type "walnut pie"
      And I press "M-b C-b C-o M-3 DEL"
      Then the line is "wal    pie"
      When I press "C-o C-a C-y"
      Then the line is "nut‸wal    pie"

  @req:text.overwrite-details @observed @since:8.2
  Rule: Overwriting changes only typing and deleting backward

    @command:overwrite-mode
    Scenario: DEL leaves the cursor on the space
      Given "C-o" is bound to overwrite-mode
      When I type "walnut"
      And I press "C-b C-b C-b"
      And I press "C-o DEL DEL"
      Then the line is "w‸  nut"

    @command:overwrite-mode
    Scenario: DEL at the end of the line leaves no space
      Given "C-o" is bound to overwrite-mode
      When I type "oaks"
      And I press "C-o C-a"
      And I type "O"
      And I press "C-e DEL RET"
      Then the accepted line is "Oak"

    @command:overwrite-mode
    Scenario: DEL puts one space in place of a wide character
      Given "C-o" is bound to overwrite-mode
      When I type "山川"
      And I press "C-b"
      And I press "C-o DEL"
      Then the line is "‸ 川"

    @command:overwrite-mode
    Scenario: C-d still closes the gap
      Given "C-o" is bound to overwrite-mode
      When I type "walnut"
      And I press "C-a"
      And I press "C-o"
      And I type "W"
      And I press "C-d"
      Then the line is "W‸lnut"

    @command:overwrite-mode
    Scenario: A yank still inserts
      Given "C-o" is bound to overwrite-mode
      When I type "oak elm"
      And I press "C-w C-a C-o C-y"
      And I type "-"
      Then the line is "elm-‸ak"

    @command:overwrite-mode
    Scenario: A quoted character is still inserted
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "y"
      And I press "C-v x"
      Then the line is "yx‸ak"

    @command:overwrite-mode
    Scenario: M-TAB still inserts
      Given "C-o" is bound to overwrite-mode
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      And I type "y"
      And I press "M-TAB RET"
      Then the accepted line is "y{TAB}ak"

  @req:text.overwrite-insert-key @erratum @since:8.2
  @passage:overwrite-mode @passage:commands.unbound
  Rule: The Insert key is bound to overwrite-mode
    The manual says that the command has no key by default. GNU Readline binds it to the terminal's Insert key.

    @command:overwrite-mode
    Scenario: Insert switches to overwriting and back
      When I type "oak"
      And I press "C-a"
      And I press "Insert"
      And I type "s"
      And I press "Insert"
      And I type "n"
      Then the line is "sn‸ak"

  @req:text.overwrite-kills @observed @since:8.2
  Rule: With an argument, the characters that are typed over are killed

    Scenario: They can be yanked
      When I type "elm"
      And I press "Insert C-a M-2 z C-y"
      Then the line is "zzel‸m"

  @req:text.overwrite-exceptions @observed @since:8.2
  Rule: Commands that only borrow typing or deleting backward do not overwrite

    Scenario: delete-char with a negative argument leaves no blank
      When I type "oaks"
      And I press "Insert C-b M-- C-d"
      Then the line is "oa‸s"
      When I type "k"
      Then the line is "oak‸"

    @command:overwrite-mode
    Scenario: A completion key that is disabled is inserted
      Given the init file has "set disable-completion on"
      And "C-x z" is bound to complete
      When I type "oak"
      And I press "Insert C-a C-x z"
      Then the line is "z‸oak"
      When I type "y"
      Then the line is "zy‸ak"
