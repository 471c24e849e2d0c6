import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";

/** A command, with a button that copies it. */
export function Command({ text }: { text: string }): VNode {
  const code = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      // A page that is served without TLS has no clipboard.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setOutcome("Selected, for you to copy");
    }
  };
  return (
    <div class="command">
      <code ref={code}>{text}</code>
      <span role="status">{outcome}</span>
      <button data-key="c" aria-label="Copy the command" onClick={() => void copy()}>
        Copy
      </button>
    </div>
  );
}
