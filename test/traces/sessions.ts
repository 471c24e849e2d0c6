// What is typed in each recording of traces/. `{C-a}` is a key; `{pause}`, `{paste TEXT}` and `{size 40x12}` are what they say.
export interface TypedSession {
  title: string;
  size?: string;
  vi?: boolean;
  initFile?: string[];
  history?: string[];
  words?: string[];
  files?: string[];
  lines: string[];
}

const NOTES = [
  "plant oak by the north gate",
  "water ferns --twice daily",
  "prune pear and plum in march",
  "plant elm near the old pond",
  "gather acorns for the nursery",
  "water roses --once weekly",
  'label "silver birch" row 4',
  "plant yew along the lane",
  "prune hazel after the frost",
];

const GARDEN = [
  ...[
    "notes/spring.txt",
    "notes/summer.txt",
    "notes/autumn.txt",
    "notes/.draft",
    "seeds/oak/batch-1",
    "seeds/oak/batch-2",
  ],
  ...[
    "seeds/olive/",
    "seeds/orchid.list",
    "seedlings.csv",
    "survey*",
    "Shade.txt",
    "latest -> notes",
    "~/plans/hedge.txt",
  ],
];

export const SESSIONS: Record<string, TypedSession> = {
  "emacs-editing": {
    title: "Writing and mending lines in emacs mode",
    lines: [
      "teh quick brown fox jumps ovr the lazy dog{C-a}{C-f}{C-f}{C-t}{M-f}{M-f}{M-f}{M-f}{M-f}{C-b}e{C-e} again{RET}",
      "maple and birch grow here{M-b}{M-b}{M-t}{C-a}{M-c}{M-f}{M-u}{C-e}{DEL}{DEL}{DEL}{DEL}stand{RET}",
      "one   two    three{M-b}{M-Backslash} {M-b}{M-Backslash} {Home}{Delete}O{End}, four{Left}{Left}{Left}{Left}and {RET}",
      "rain on the roof{C-a}{C-]}r{C-d}h{C-e}{M-C-]}o{M-C-]}o{Insert}ea{Insert}{C-e}{C-f}{M-#}",
      "{M-1}{M-2}={SPC}heading{SPC}{M-1}2={M-3}{M-b}{M-u}{M--}{M-l}{M--}{M-c}{RET}{C-d}",
    ],
  },
  "emacs-killing": {
    title: "The kill ring, the region, undo and keyboard macros",
    lines: [
      "apples pears plums cherries{C-w}{C-w}{C-a}{C-y} {C-e}{DEL}{RET}",
      "north south east west{M-DEL}{C-a}{M-d}{C-e}{C-y} {C-y}{M-y} {C-y}{M-y}{M-y}{RET}",
      "a walk in the wet woods{M-b}{M-b}{C-k}dry fields{C-_}{C-_}{C-x}{C-u}{C-e} at dawn{M-b}{C-u}{C-e} {C-y}{RET}",
      "moss on stone{C-@}{C-a}{C-x}{C-x}{C-x}{C-x}green {C-e} walls{M-r}lichen on bark{RET}",
      "ash elm fir oak yew{C-a}{C-x}({M-c},{C-x}){C-x}e{M-2}{C-x}e{C-e}.{RET}",
      "tab{M-TAB}stop{C-v}{C-a}mark{C-b}{C-b}{C-b}{C-b}{DEL}{C-l}{C-e}{C-x}{DEL}{C-y}{RET}",
    ],
  },
  history: {
    title: "Recalling, changing and reusing earlier lines",
    history: NOTES,
    lines: [
      "{Up}{Up}{Up}{M-DEL}5{RET}{C-p}{C-p}{C-p}{C-a}{M-d}trim{C-n}{C-n}{C-p}{C-p}{RET}",
      "an unfinished thought{Up}{Up}{Down}{Down}{Down} is finished{RET}",
      "{M-<}{C-n}{C-o}{C-o}{RET}look at the {M-.}{M-.}{M-.} and the {M-C-y} and {M-2}{M-.}{RET}",
      "{M-<}{C-p} today{M->}{M-<}{M-r}{M-3}{C-n}{C-w}well{RET}",
      "{M-p}water{RET}{C-e} please{RET}{M-p}^gather{RET}{C-k}{C-_}{RET}{M-p}nothing{RET}sweep the leaves from the path{RET}",
    ],
  },
  search: {
    title: "Incremental search in both directions",
    history: NOTES,
    lines: [
      "{C-r}plant{C-r}{C-r}{C-r}{C-s}{C-s}{RET}{C-r}wat{C-r}{C-e} at noon{RET}",
      "{C-r}prunx{DEL}e p{LFD}{M-f}{M-d} apple{RET}half a line{C-r}acorn{C-g} stays{RET}",
      "{C-r}birch{ESC}{pause}{M-d}fir{RET}{C-r}{C-r}{C-r}{Left}{Left}{C-k}{RET}",
      "{M-<}{C-s}the{C-s}{C-s}{C-r}{C-a}re{RET}{C-r}gat{C-w}{C-r}{C-y}{RET}{C-r}no such line{C-g}",
      "{C-r}{paste old pond}{C-k}new well{RET}{C-r}--{C-r}{C-r}{Up}{Up}{RET}",
    ],
  },
  "vi-editing": {
    title: "Motions, operators and repeats in vi mode",
    vi: true,
    lines: [
      "the cat sat on the mat{ESC}{pause}0wcwheron{ESC}$bdwAriver bank{ESC}0~{RET}",
      "one two three four five{ESC}02wd2wuwx.u0fwrW;tiD{RET}",
      "call(a, [b, c], d) done{ESC}0f(%F[%F[ld%u0yw$p0ea_me{ESC}${RET}",
      "red green blue{ESC}bbdwP0cwpink{ESC}ww.0Rmint{ESC}{pause}Ipale {ESC}5|i-{ESC}{RET}",
      "mark this place here{ESC}bbma0`aCspot{ESC}03sst{ESC}2XU{pause}ifresh start{C-w}words{ESC}yy$p{RET}",
    ],
  },
  "vi-history": {
    title: "History, search and completion in vi mode, with the mode in the prompt",
    vi: true,
    initFile: ["set show-mode-in-prompt on", 'set vi-ins-mode-string "+"', 'set vi-cmd-mode-string ":"'],
    history: NOTES,
    files: GARDEN,
    lines: [
      "{ESC}kkkjwcwrowan{ESC}{RET}{ESC}/plant{RET}nnNA soon{RET}{ESC}3k$bCthaw{RET}",
      "{ESC}/^water{RET}wdwiherbs {ESC}{RET}{ESC}/missing{RET}inothing was found{RET}",
      "move it to the{ESC}_ now{RET}{ESC}1G0#read no{ESC}{Backslash}sp{TAB}{RET}",
      "list seeds/o{ESC}=Aa{TAB}{ESC}*{RET}open notes/s{C-n}{C-n}{C-p}{RET}",
      "{Up}{Up}{ESC}{pause}0dw--+{RET}{C-r}acorn{ESC}{pause}{C-w}sort {RET}{C-d}",
    ],
  },
  "completion-files": {
    title: "Completing file names",
    files: GARDEN,
    initFile: ['"\\C-xm": menu-complete', "set visible-stats on"],
    lines: [
      "read no{TAB}{TAB}{TAB}s{TAB}{TAB}p{TAB}and no{TAB}a{TAB}{RET}",
      "count see{TAB}{TAB}{TAB}s{TAB}{TAB}{TAB}a{TAB}{TAB}2{TAB}{RET}",
      "list {M-?}la{TAB}{TAB}.{TAB}{RET}keep notes/{M-*}{RET}",
      "pick s{C-x}m{C-x}m{C-x}m{C-x}m{C-x}m{RET}find nothing{TAB}{C-w}~/pl{TAB}{TAB}{RET}",
      'quote "seedl{TAB} then surplus{C-b}{C-b}{C-b}{C-b}{TAB}{C-k}{RET}',
    ],
  },
  "completion-words": {
    title: "Completing an application's words, with long lists and the pager",
    size: "50x10",
    initFile: ["set completion-query-items 20", "set completion-ignore-case on", "set colored-completion-prefix on"],
    words: [
      ...["select", "settle", "season", "Seedling", "shelter", "where", "wheat", "whistle", "from", "frost", "fruit"],
      ...Array.from({ length: 60 }, (_, index) => `meadow_plot_${String(index + 1).padStart(2, "0")}`),
    ],
    lines: [
      "se{TAB}{TAB}l{TAB}fr{TAB}{TAB}u{TAB}fro{TAB}{TAB}m{TAB}me{TAB}{TAB}{TAB}n1{TAB}{TAB}7{TAB}{RET}",
      "WH{TAB}{TAB}{TAB}er{TAB}mea{TAB}{M-?}y{SPC}{RET}{RET}q42{TAB}is SEE{TAB}{RET}",
      "{M-?}y{SPC}{SPC}{SPC}{C-u}all of wh{M-*}{RET}{Up}{M-b}{C-k}she{TAB}and zebra{TAB}{RET}",
    ],
  },
  wrapping: {
    title: "Long lines with wide and accented characters in a narrow terminal",
    size: "24x12",
    history: ["a line from the history that takes three rows of this screen", "短い"],
    lines: [
      "the path winds down through the beeches to the mill{C-a}{M-f} narrow{M-f}{M-f}{M-d}{C-e}{M-DEL}{M-DEL}water{RET}",
      "森の中に古い木が立っている。café près du château{C-a}x{C-f}{C-f}{C-d}{DEL}{M-f}{M-f}{M-t}{C-a}{C-d}{C-e}{RET}",
      "{Up}{Up}{Up}{Up}{Down}{C-e} 🌲🌲 pines{M-b}{C-b}{DEL}{C-l}{C-a}{C-k}{C-y}{C-y}{C-_}{RET}",
      "exactly twenty-two col{DEL}ls{DEL}{DEL}{C-a}{M-4}>{C-e}{C-u}done{RET}",
    ],
  },
  resize: {
    title: "Resizing the terminal in the middle of a line",
    size: "60x16",
    history: NOTES,
    lines: [
      "a short line{size 40x16} that grows until it no longer fits on one row{size 70x16}{M-b}{M-b}{M-d}single{RET}",
      "{C-l}{Up}{size 30x16}{C-a}now {C-e}{size 50x10}{C-w}{C-w}line{RET}",
      "{C-l}{C-r}pond{size 64x20}{C-e} where the frogs sing all night long{size 80x24}{C-a}{M-u}{RET}",
    ],
  },
  paste: {
    title: "Bracketed pastes and the active region",
    lines: [
      "note: {paste the first frost came early this year}{C-b}{C-e}, in october{RET}",
      "{paste first line\nsecond line\nthird line}{C-a}list: {C-e}{C-w}entry{RET}",
      "{paste a\ttab and a long tail that runs past the right margin of the terminal and on to the next row}{C-_}short instead{RET}",
      "before  after{M-b}{C-b}{paste über den Fluß 川}{C-x}{C-x}{C-x}{C-x}{M-DEL}{C-y}{RET}",
      "{Up}{Up}{Up}{C-a}{paste again }{paste and again }{M-d}{C-e}{RET}the end of the notes{RET}{C-d}",
    ],
  },
  "init-file": {
    title: "A personal init file: bindings, macros, conditionals and variables",
    history: NOTES,
    files: GARDEN,
    initFile: [
      ...[
        "# A gardener's settings",
        "set bell-style none",
        "set completion-ignore-case on",
        "set show-all-if-ambiguous on",
      ],
      ...[
        "set mark-modified-lines on",
        "set colored-stats on",
        'set comment-begin "// "',
        "set history-preserve-point on",
      ],
      ...['"\\e[A": history-search-backward', '"\\e[B": history-search-forward', "$if mode=emacs"],
      ...[
        '  "\\C-xq": "\\eb\\"\\ef\\""',
        '  "\\C-x(": "()\\C-b"',
        "  Control-o: kill-whole-line",
        '  "\\ew": copy-region-as-kill',
      ],
      ...[
        "$else",
        '  "\\C-xq": "never"',
        "$endif",
        "$if Bash",
        '  "\\C-t": "not here"',
        "$endif",
        '"\\C-xd": dump-macros',
      ],
    ],
    lines: [
      "pl{Up}{Up}{Down}{C-e} in autumn{RET}wa{Up}{C-e}{C-x}q{RET}",
      "measure{C-x}(height{C-e} of the hegde{C-b}{C-b}{C-t}{C-o}{C-y}{RET}",
      "read s{TAB}h{TAB}and NO{TAB}{TAB}su{TAB}{RET}{C-p}{C-p}{C-w}{C-p}{C-n}{M-r}{M-#}",
      "twice {C-a}{C-@}{C-e}{M-w}{C-y}over{C-f}{C-x}d{C-x}{C-r}{C-x}q{RET}",
    ],
  },
};
