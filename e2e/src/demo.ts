// A real failed fetch, wrapped twice, through the real hosts: stock beside errchain.

import { HOSTS } from "./hosts.js";
import { closedPort } from "./loopback.js";

async function loadUser(port: number): Promise<void> {
  try {
    await fetch(`http://127.0.0.1:${port}/users/7`);
  } catch (cause) {
    throw new Error(`load user: ${(cause as Error).message}`, { cause });
  }
}

async function getMe(port: number): Promise<void> {
  try {
    await loadUser(port);
  } catch (cause) {
    throw new Error(`GET /me: ${(cause as Error).message}`, { cause });
  }
}

const port = await closedPort();
const error = await getMe(port).then(
  () => Promise.reject(new Error(`port ${port} was expected to refuse the connection`)),
  (thrown: Error) => thrown,
);

console.log("\nA fetch to a closed port, wrapped twice. The message that each host records:\n");
const stacks = new Map<string, string[]>();
for (const [name, through] of Object.entries(HOSTS)) {
  const { message, stack } = through(error, "errchain");
  console.log(`${name}\n  stock     ${through(error, "stock").message}\n  errchain  ${message}\n`);
  stacks.set(stack, [...(stacks.get(stack) ?? []), name]);
}

const here = new URL(".", import.meta.url).href;
for (const [stack, names] of stacks) {
  console.log(`The stack with errchain, in ${new Intl.ListFormat("en").format(names)}:\n`);
  console.log(`${stack.replaceAll(here, "").replace(/^/gm, "  ")}\n`);
}
