import { testHabit } from "../editors/echo-host";

testHabit("rings");
testHabit("types");
