import { read } from "./guards.js";
import type { Snapshot } from "./snapshot.js";

/** Where HTTP clients keep the address that they called. */
const URL_HOLDERS = ["config", "options", "request", "response"];
const HOST = /^[a-z]{2,16}:\/\/([^/?#]*)/i;

/** The host and port that an HTTP client's error is about, or `""`. It is not masked. */
export function upstreamOf(link: Snapshot): string {
  const { keys, values } = link.entries;
  let host = "";
  for (let index = 0; index < keys.length && !host; index++) {
    const value = values[index];
    if (keys[index] === "url") host = hostIn(value);
    else if (URL_HOLDERS.includes(keys[index] as string))
      host = hostIn(read(value, "url")) || hostIn(read(value, "baseURL"));
  }
  return host;
}

function hostIn(url: unknown): string {
  const text = typeof url === "string" ? url : read(url, "href");
  return (typeof text === "string" && HOST.exec(text)?.[1]) || "";
}
