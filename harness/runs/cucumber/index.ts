// The support code that a user's own Cucumber loads.
import { defineSteps } from "./definitions";
import { runningCucumber } from "./running-cucumber";

defineSteps(runningCucumber());
