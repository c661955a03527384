import { createRequire } from "node:module";
import { defineConfig } from "vitest/config";

const installedIn = (folder: string, name: string): string =>
  createRequire(new URL(`${folder}/`, import.meta.url)).resolve(name);

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{packages/*,e2e,e2e-eslint}/test/**/*.test.ts"], testTimeout: 60_000 } },
      {
        test: { name: "sdk3", include: ["e2e-sdk3/test/*.test.ts"] },
        // The adapter must see the API that SDK 3 needs, not the one that it is developed with.
        resolve: { alias: { "@opentelemetry/api": installedIn("e2e-sdk3", "@opentelemetry/api") } },
      },
      // The oldest pino of each major in the peer range.
      ...["pino-8", "pino-9"].map((name) => ({
        test: { name, include: ["packages/pino-errchain/test/{calls,harm,serializer,settings}.test.ts"] },
        resolve: { alias: { pino: installedIn("e2e", name) } },
      })),
      {
        test: {
          name: "release",
          include: ["e2e/release/*.test.ts"],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
