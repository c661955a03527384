// What each package adds to a bundle, minified by esbuild.

import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printHeader, printRow } from "./table.js";

const ADAPTERS = ["pino-errchain", "winston-errchain", "otel-errchain"];
const HOSTS = ["@opentelemetry/api", "pino-std-serializers"];

async function printSize(name: string, contents: string, external: string[]): Promise<void> {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, external, bundle: true, minify: true, format: "esm", write: false });
  const code = outputFiles[0]?.contents ?? "";
  printRow(name, ...[code, gzipSync(code, { level: 9 })].map(({ length }) => (length / 1000).toFixed(1)));
}

export async function printSizes(): Promise<void> {
  printHeader("in a bundle", "KB minified", "KB gzipped");
  await printSize("errchain", 'export * from "errchain"', []);
  await printSize("`classify` alone", 'export { classify } from "errchain"', []);
  for (const name of ADAPTERS) await printSize(name, `export * from "${name}"`, ["errchain", ...HOSTS]);
}
