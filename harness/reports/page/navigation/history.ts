import { useLayoutEffect, useState } from "preact/hooks";
import { notePlace } from "./place";
import { addressOf, linkTo, routeIn, type Route } from "./route";

export interface Navigation {
  route: Route;
  /** Changes with each move to another entry of the browser's history. */
  visit: number;
  /** Changes the route as a link would, so that Back undoes it. */
  go(change: Route): void;
  /** Changes the route within the same entry of the history. */
  adjust(change: Route): void;
}

const currentRoute = (): Route => routeIn(location.hash);

export function useNavigation(): Navigation {
  const [state, setState] = useState(() => ({ route: currentRoute(), visit: 0 }));
  const arrive = (): void => setState(({ visit }) => ({ route: currentRoute(), visit: visit + 1 }));
  useLayoutEffect(() => {
    addEventListener("hashchange", arrive);
    return () => removeEventListener("hashchange", arrive);
  }, []);
  return {
    ...state,
    go(change) {
      notePlace();
      history.pushState(null, "", linkTo(currentRoute(), change));
      arrive();
    },
    adjust(change) {
      const route = { ...currentRoute(), ...change };
      setState(({ visit }) => ({ route, visit }));
      try {
        history.replaceState(history.state, "", addressOf(route));
      } catch {
        // Safari refuses after a hundred in quick succession, as when an arrow key is held down in the player.
      }
    },
  };
}
