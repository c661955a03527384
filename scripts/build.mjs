// Builds the package in the current folder. Node gets one file, which it loads three times as fast as the modules.
// Bundlers get core's modules, from which they can leave more out.

import { execSync } from "node:child_process";
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const isCore = existsSync("src/register.ts");

rmSync("dist", { recursive: true, force: true });
const output = isCore ? "--outDir dist/modules --sourceMap --inlineSources" : "--emitDeclarationOnly";
execSync(`tsc --declarationDir dist/esm ${output}`, { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: isCore && ["./register.js"] }));

/** So that `register` and the application share one copy of core. */
const leaveIndexOut = {
  name: "leave the index out",
  setup: ({ onResolve }) => onResolve({ filter: /^\.\/index\.js$/ }, ({ path }) => ({ path, external: true })),
};

for (const format of ["esm", "cjs"]) {
  await build({
    entryPoints: isCore ? ["src/index.ts", "src/register.ts"] : ["src/index.ts"],
    outdir: `dist/${format}`,
    format,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "es2023",
    sourcemap: true,
    plugins: [leaveIndexOut],
  });
}
