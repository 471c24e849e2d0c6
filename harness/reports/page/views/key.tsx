import type { VNode } from "preact";
import { passageNamed } from "../../../features/passages";
import { PassageLink } from "../marks";
import { linkAfresh } from "../navigation/route";
import type { View } from "../view";
import { countWorking, Findings, triedIn, type Tried } from "./findings";

/** One everyday key or feature in every editor. */
export function OneKey({ view }: { view: View }): VNode {
  const { report, route, columns, target } = view;
  const tried = columns.flatMap((column) => triedIn(report, column).filter(({ key }) => key.name === route.key));
  const chosen = tried.filter(({ column }) => column === target && tried.length > 1);
  const passage = passageNamed(tried[0]?.key.command ?? "");
  const nameOf = ({ column: { key } }: Tried): VNode => <a href={linkAfresh(route, { editor: key })}>{key}</a>;
  return (
    <>
      {passage && (
        <p class="lead">
          {`${passage.title} · `}
          <PassageLink id={passage.id} />
        </p>
      )}
      {chosen.length > 0 && (
        <section class="card" aria-label={target?.key}>
          <Findings view={view} tried={chosen} nameOf={nameOf} />
        </section>
      )}
      <section class="card" aria-label="Every editor">
        <div class="toolbar">
          <h2>{`It works as in Readline in ${countWorking(tried)} of ${tried.length}`}</h2>
        </div>
        <Findings view={view} tried={tried} nameOf={nameOf} />
      </section>
    </>
  );
}
