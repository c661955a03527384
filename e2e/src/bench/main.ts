// `npm run bench` runs it all; `npm run bench -- winston` only what has that in its name.

import { cpus } from "node:os";
import { printGrowth, printHeap, printTextGrowth } from "./growth.js";
import { printRatios } from "./ratios.js";
import { printSavings } from "./savings.js";

const filter = process.argv[2] ?? "";
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
await printRatios(filter);
if ("savings".includes(filter)) await printSavings();
if ("growth".includes(filter)) await printGrowth();
if ("text growth".includes(filter)) await printTextGrowth();
if ("heap".includes(filter)) await printHeap();
