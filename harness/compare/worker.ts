import { serveAsWorker } from "../runs/pool";
import { COMPARING } from "./tasks";

serveAsWorker(COMPARING);
