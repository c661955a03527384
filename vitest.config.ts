import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{packages/*,e2e}/test/**/*.test.ts"], testTimeout: 60_000 } },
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
