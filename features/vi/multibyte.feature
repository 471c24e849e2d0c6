@section:vi-mode @since:6.1
Feature: Multibyte characters in vi

  Background:
    Given the editor is in vi mode

  @req:vi.multibyte.move
  @passage:posix.right @passage:posix.left @passage:posix.find @passage:posix.line-ends @passage:posix.column @passage:posix.next-word @passage:posix.previous-word
  Rule: Motions and counts go by characters, not bytes or columns

    Scenario Outline: Moving over multibyte characters
      When I type "<text>"
      And I press "ESC"
      And I type "0"
      Then the line is "‸<text>"
      When I type "$"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text     | keys | result    |
        | café     | h    | ca‸fé     |
        | été noël | 04l  | été ‸noël |
        | 松竹梅      | 0l   | 松‸竹梅      |
        | 松竹梅      | 0$   | 松竹‸梅      |
        | été noël | 0W   | été ‸noël |
        | été noël | B    | été ‸noël |

    @command:vi-char-search
    Scenario Outline: Finding a multibyte character
      When I type "café thé noël"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result         |
        | 0fé  | caf‸é thé noël |
        | 0fé; | café th‸é noël |
        | 0té  | ca‸fé thé noël |
        | Té   | café thé‸ noël |
        | 0fë  | café thé no‸ël |

    @command:vi-column @since:8.2
    Scenario: The bar counts characters
      When I type "松竹梅桜"
      And I press "ESC"
      And I type "3|"
      Then the line is "松竹‸梅桜"

  @req:vi.multibyte.edit
  @passage:posix.delete-character @passage:posix.replace @passage:posix.delete @passage:posix.put @passage:posix.case @passage:posix.replace-mode @passage:posix.insert.erase
  Rule: Edits take whole characters

    Scenario Outline: Editing multibyte characters
      When I type "<text>"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text     | keys | result |
        | été      | 0x   | ‸té    |
        | 松竹梅      | X    | 松‸梅    |
        | 松竹梅      | 0xp  | 竹‸松梅   |
        | 松竹梅      | 02dl | 梅      |
        | café-thé | 0dfé | -thé   |
        | 松竹梅      | 0as  | 松s‸竹梅  |
        | été      | 03~  | ÉT‸É   |
        | été      | 0re  | ‸eté   |
        | oak      | 02r松 | 松‸松k   |
        | 松竹梅      | 0Rab | ab‸梅   |
        | oak      | 0Réé | éé‸k   |

    Scenario: Erasing in insert mode takes a whole character
      When I type "thé松"
      And I press "DEL DEL"
      Then the line is "th‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸th"

    @command:vi-redo @since:8.2
    Scenario: A replacement by a multibyte character is repeated
      When I type "oak"
      And I press "ESC"
      And I type "0rél."
      Then the line is "é‸ék"

  @req:vi.multibyte.words @erratum @since:8.2
  @passage:posix.words
  Rule: Letters outside ASCII are not word characters
    The manual says that vi mode follows POSIX, where a word is made of the letters of the locale. GNU Readline treats
    other letters than those of ASCII as punctuation in w, b and e.

    Scenario Outline: A word motion stops at an accented letter
      When I type "café noël"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      @command:vi-next-word
      Examples:
        | keys | result     |
        | 0w   | caf‸é noël |

      @command:vi-end-word
      Examples:
        | keys | result     |
        | 0e   | ca‸fé noël |

      @command:vi-prev-word
      Examples:
        | keys | result     |
        | b    | café no‸ël |

  @req:vi.multibyte.details @observed @since:8.2
  Rule: A combining mark goes with its letter, and a run of wide characters is a word

    Scenario Outline: A letter with a combining accent
      When I type "cafés"
      And I press "ESC"
      And I type "0"
      Then the terminal shows "> ‸caf"
      When I type "$"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result  |
        | h    | caf‸és |
        | 04l  | café‸s |
        | hx   | caf‸s   |
        | X    | caf‸s   |

    Scenario Outline: Words of wide characters
      When I type "松竹梅 桜桃"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result  |
        | 0w   | 松竹梅 ‸桜桃 |
        | 0e   | 松竹‸梅 桜桃 |
        | 0dw  | ‸桜桃     |

    @command:vi-replace
    Scenario: Erasing after R restores a multibyte character
      When I type "été"
      And I press "ESC"
      And I type "0Ra"
      And I press "DEL"
      Then the line is "‸été"

  @req:vi.rubout-one-character @observed @since:8.2
  Rule: C-w takes a word of one multibyte character, and leaves the blank before it

    Scenario: A blank follows the word
      When I type "oak 木 "
      And I press "C-w"
      Then the line is "oak ‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

  @req:vi.multibyte-motion @observed @since:8.2
  Rule: A multibyte character in place of a motion rings the bell

    Scenario: After d
      Given the editor is in vi mode
      When I type "oak"
      And I press "M-d"
      And I type "é"
      Then the line is "oa‸k"
      And the bell rings
      When I type "dh"
      Then the line is "o‸k"
