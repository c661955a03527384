import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("the published types accept each right call and reject each wrong one", () => {
  const { status, stdout } = spawnSync("npx", ["tsc", "--project", "e2e/types"], {
    cwd: `${import.meta.dirname}/../..`,
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([0, ""]);
});
