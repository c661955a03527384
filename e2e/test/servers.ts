import { listen } from "errchain-demo/loopback";
import { onTestFinished } from "vitest";

/** Runs `server` on loopback until the test ends, and gives its host and port. */
export async function serve(server) {
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return `127.0.0.1:${await listen(server)}`;
}

export const thrownBy = (work) =>
  Promise.resolve(work).then(
    () => Promise.reject(new Error("nothing was thrown")),
    (error) => error,
  );

export const count = (text, part) => text.split(part).length - 1;
