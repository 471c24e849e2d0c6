import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Report } from "./data";
import { Footer } from "./frame/footer";
import { Header } from "./frame/header";
import { Heading } from "./frame/heading";
import { unknownsOf } from "./frame/unknowns";
import { useNavigation } from "./navigation/history";
import { enterView, returnToPlace } from "./navigation/place";
import { linkTo, type Route } from "./navigation/route";
import { tabsOf, type Screen } from "./navigation/screens";
import { Scenario } from "./scenario/scenario";
import { Hint } from "./tables/hint";
import { viewOf, type View } from "./view";
import { Browse } from "./views/browse";
import { AllCauses } from "./views/causes";
import { Editor } from "./views/editor";
import { OneKey } from "./views/key";
import { Keys } from "./views/keys";
import { Manual } from "./views/manual";
import { News } from "./views/news";
import { Standings } from "./views/standings";
import { Support } from "./views/support";

const SCREENS: Record<Screen, (props: { view: View }) => VNode | null> = {
  keys: Keys,
  key: OneKey,
  scores: Standings,
  editor: Editor,
  causes: AllCauses,
  scenarios: Browse,
  support: Support,
  manual: Manual,
};

export function App({ report }: { report: Report }): VNode {
  const view = viewOf(report, useNavigation());
  const { screen, row, columns, owner } = view;
  const Content = SCREENS[screen];
  const ofOpening = screen === tabsOf(report)[0] ? columns : [];
  const newsworthy = screen === "editor" && owner ? [owner] : ofOpening;
  useArrival(view);
  return (
    <>
      <Header view={view} />
      <main>
        <Heading view={view} />
        {unknownsOf(view).map((sentence) => (
          <p role="alert">{sentence}</p>
        ))}
        {!row && <News view={view} columns={newsworthy} />}
        {row ? <Scenario key={row.id} view={view} row={row} /> : <Content view={view} />}
      </main>
      <Footer />
      <Hint key={view.visit} />
    </>
  );
}

/** Puts the focus and the scroll where a reader expects them. A control that changed the view keeps the focus. */
function useArrival({ route, visit }: View): void {
  const earlier = useRef<Route>(undefined);
  useLayoutEffect(() => {
    const left = earlier.current;
    earlier.current = route;
    if (returnToPlace()) return;
    const focused = document.activeElement;
    if (focused?.matches("[type=search]")) return scrollTo(0, 0);
    if (focused?.matches("select, .picker *, .tabs a")) return;
    if (focused?.matches(".editors a")) return scrollTo(0, 0);
    enterView(left && linkTo(left, { tab: undefined }));
  }, [visit]);
}
