// The library's public API. Whatever is exported here has to keep working in every later release.
export { createEditor } from "./edge/library/line-editor";
export { shellTransposeWords } from "./edge/library/shell-words";
export type {
  Command,
  CommandContext,
  CompletionRequest,
  EditorOptions,
  History,
  KeymapName,
  LineEditor,
  ReadOptions,
} from "./edge/library/api";
