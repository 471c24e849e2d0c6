import { PLAYING } from "./playing";
import { serveAsWorker } from "./pool";

serveAsWorker(PLAYING);
