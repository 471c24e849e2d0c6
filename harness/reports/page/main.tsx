import { render } from "preact";
import { messageOf } from "../../support/errors";
import { App } from "./app";
import { loadReport } from "./data";
import { recallTheme } from "./frame/theme";
import { handleKey } from "./navigation/keyboard";
import { keepPlaces } from "./navigation/place";

const root = document.getElementById("app") ?? document.body;

recallTheme();
keepPlaces();
addEventListener("keydown", handleKey);
loadReport().then(
  (report) => render(<App report={report} />, root),
  (error: unknown) =>
    render(<p role="alert">{`This report is damaged, or the browser is too old for it: ${messageOf(error)}`}</p>, root),
);
