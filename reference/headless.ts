// The public API of the editor with no terminal. Whatever is exported here has to keep working in every later release.
export { createHeadlessEditor } from "./edge/headless/headless-editor";
export type { Command, CommandContext, CompletionRequest, History, KeymapName } from "./edge/embedding/api";
export type { CommandEvent, HeadlessEditor, HeadlessOptions, Pending } from "./edge/headless/api";
