// `npm run bench` runs it all; `npm run bench -- winston` only what has that in its name.

import { cpus } from "node:os";
import { printGrowth, printLineGrowth, printTextGrowth } from "./growth.js";
import { printOutage } from "./outage.js";
import { printRatios } from "./ratios.js";
import { printSavings } from "./savings.js";
import { printSizes } from "./sizes.js";
import { printSoak } from "./soak.js";
import { printStart } from "./start.js";

const filter = process.argv[2] ?? "";
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
if ("start".includes(filter)) printStart();
if ("sizes".includes(filter)) await printSizes();
if ("outage".includes(filter)) await printOutage();
await printRatios(filter);
if ("savings".includes(filter)) await printSavings();
if ("growth".includes(filter)) await printGrowth();
if ("text growth".includes(filter)) await printTextGrowth();
if ("line growth".includes(filter)) await printLineGrowth();
if ("soak".includes(filter)) await printSoak();
