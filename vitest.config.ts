import { createRequire } from "node:module";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{packages/*,e2e}/test/**/*.test.ts"], testTimeout: 60_000 } },
      {
        test: { name: "sdk3", include: ["e2e-sdk3/test/*.test.ts"] },
        // The adapter must see the API that SDK 3 needs, not the one that it is developed with.
        resolve: {
          alias: {
            "@opentelemetry/api": createRequire(new URL("e2e-sdk3/", import.meta.url)).resolve("@opentelemetry/api"),
          },
        },
      },
      {
        test: {
          name: "release",
          include: ["e2e/release/*.test.ts"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
