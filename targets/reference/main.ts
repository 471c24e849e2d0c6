#!/usr/bin/env node
import { main } from "./host";

main();
