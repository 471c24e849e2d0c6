// The library's public API. Whatever is exported here has to keep working in every later release.
export { createEditor } from "./edge/library/line-editor";
export { shellTransposeWords } from "./edge/embedding/shell-words";
export type { Command, CommandContext, CompletionRequest, History, KeymapName } from "./edge/embedding/api";
export type { EditorOptions, LineEditor, ReadOptions } from "./edge/library/api";
