// The tarballs, installed with npm, on each runtime.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { fingerprint } from "errchain";
import { closedPort } from "errchain-demo/loopback";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { serve } from "../test/servers.js";
import {
  expectMainJob,
  expectRegister,
  HOSTS,
  NODE_LINE,
  NPM_INSTALL,
  newProject,
  PLUGIN,
  ROOT,
  TARBALLS,
} from "./project.js";

const FIXED = { message: "état 7 failed", stack: "load@https://a.test/app.js:1:1", cause: "why" };

const project = newProject();
beforeAll(() => project.run(...NPM_INSTALL, ...TARBALLS, ...HOSTS, "jest@30"));

const NODE_VERSION = join(ROOT, "scripts/node-version.sh");
const DENO_FLAGS = ["--allow-read", "--allow-env", "--allow-sys", "--allow-net=127.0.0.1"];

test.each([
  ...["20", "22", "24", "26"].map((major) => [`Node ${major}`, [NODE_VERSION, major], NODE_LINE, []]),
  ["Bun", ["npx", "--yes", "bun@1"], /^GET \/me: load user: (?:\w+: )?Unable to connect\.[^:]*$/, [["--preload"]]],
  [
    "Deno",
    ["npx", "--yes", "deno@2", "run", ...DENO_FLAGS],
    /^GET \/me: load user: (?!.*refused.*refused).*Connection refused/,
    [["--preload"], "./node_modules/errchain/dist/esm/register.js"],
  ],
])("%s", async (_name, command, line, preload) => {
  await expectMainJob(project, command, line);
  await expectRegister(project, command, ...preload);
  project.write("plugin.mjs", `import plugin from "${PLUGIN}"; console.log(plugin.meta.name);`);
  expect(await project.run(...command, "plugin.mjs")).toBe("errchain\n");
});

test("a CommonJS Jest project, where Node's errors come from another realm", async () => {
  project.write(
    "job.test.js",
    `test("the main job", async () => {
      const packages = ["errchain", "pino-errchain", "winston-errchain", "otel-errchain"].map((name) => require(name));
      const messages = await require("./main-job.cjs")(...packages);
      expect(Object.values(messages)).toEqual(Array(4).fill(expect.stringMatching(${NODE_LINE})));

      const lines = [];
      const failure = await fetch("http://127.0.0.1:${await closedPort()}").catch((error) => error);
      for (const options of [{}, packages[1].errchain()]) {
        require("pino")({ ...options, base: null, timestamp: false }, { write: (line) => lines.push(line) }).error(failure);
      }
      expect(lines).toEqual(['{"level":50}\\n', expect.stringContaining("fetch failed: connect ECONNREFUSED")]);
    });`,
  );
  expect(JSON.parse(await project.run("npx", "jest", "--json"))).toMatchObject({ numPassedTests: 1, success: true });
});

test("`classify` alone is under 12 KB gzipped in a bundle", async () => {
  const stdin = { contents: 'export { classify } from "errchain"', resolveDir: project.cwd };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(12_000);
});

test("a frame of ours is mapped to its source, and register loads core once", async () => {
  project.write(
    "loaded.cjs",
    `const loaded = Object.keys(require.cache).filter((path) => path.includes("errchain/dist"));
    const sizes = loaded.map((path) => [require("path").basename(path), require("fs").statSync(path).size > 20_000]);
    try { require("errchain").createReporter(1) } catch ({ stack }) { console.log(JSON.stringify([sizes, stack])) }`,
  );
  const [sizes, stack] = JSON.parse(
    await project.run(process.execPath, "--enable-source-maps", "-r", "errchain/register", "loaded.cjs"),
  );
  expect(sizes).toEqual([
    ["register.js", false],
    ["index.js", true],
  ]);
  expect(stack).toMatch(/errchain\/src\/options\/settings\.ts:\d+/);
});

test("core, bundled, in Chromium, on a real failed fetch", async () => {
  const stdin = { contents: 'export * from "errchain"', resolveDir: project.cwd };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  const bundle = outputFiles[0].text;
  console.log(
    `core for the browser: ${Buffer.byteLength(bundle)} bytes minified, ${gzipSync(bundle, { level: 9 }).length} gzipped`,
  );

  const page = `<script type="module">
    import { fingerprint, serialize, wrap } from "/core.js";
    const cause = await fetch("http://127.0.0.1:${await closedPort()}").catch((error) => error);
    const error = wrap("GET /me", new Error("load user: " + cause.message, { cause }));
    await fetch("/result", { method: "POST", body: JSON.stringify({ ...serialize(error), fixed: fingerprint(${JSON.stringify(FIXED)}) }) });
  </script>`;
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("result", await json(request));
    const [type, body] = request.url === "/core.js" ? ["text/javascript", bundle] : ["text/html", page];
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
  });
  const flags = [
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--disable-background-networking",
    // No name resolves, so the browser can reach nothing but loopback.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
    `--user-data-dir=${join(project.cwd, "profile")}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const browser = spawn("chromium", [...flags, `http://${await serve(server)}/`], { stdio: "ignore" });
  const exited = once(browser, "exit");
  const [record] = await Promise.race([once(server, "result"), exited]);
  browser.kill();
  await exited;

  expect(record.fixed).toBe(fingerprint(FIXED));
  expect(record.message).toBe("GET /me: load user: Failed to fetch");
  expect(record.stack.match(/^\S.*/gm)).toEqual([
    "Error: GET /me",
    "caused by: Error: load user",
    "caused by: TypeError: Failed to fetch",
  ]);
}, 120_000);
