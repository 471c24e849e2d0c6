// The parts are in one process, so that they share a browser and their reports.
import { describe } from "node:test";
import { skip, useBrowser } from "../reports/browser";
import { access } from "./page/access";
import { again } from "./page/again";
import { lists } from "./page/lists";
import { navigation } from "./page/navigation";
import { news } from "./page/news";
import { player } from "./page/player";
import { views } from "./page/views";

describe("the HTML page", { skip }, () => {
  useBrowser();
  for (const part of [views, news, lists, navigation, player, again, access]) describe(part.name, part);
});
