import { render } from "preact";
import { messageOf } from "../../support/errors";
import { App } from "./app";
import { loadReport } from "./data";
import { handleKey } from "./keyboard";

const root = document.getElementById("app") ?? document.body;

addEventListener("keydown", handleKey);
loadReport().then(
  (report) => render(<App report={report} />, root),
  (error: unknown) =>
    render(<p role="alert">{`This report is damaged, or the browser is too old for it: ${messageOf(error)}`}</p>, root),
);
