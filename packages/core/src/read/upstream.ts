import { read } from "./guards.js";
import type { Snapshot } from "./snapshot.js";

/** Where HTTP clients keep the address that they called. */
const URL_HOLDERS = ["config", "options", "request", "response"];
const HOST = /^[a-z]{2,16}:\/\/([^/?#]*)/i;

/** The host and port that an HTTP client's error is about, or `""`. It is not masked. */
export function upstreamOf(link: Snapshot): string {
  const urls = [link.field("url")];
  for (const key of URL_HOLDERS) {
    const holder = link.field(key);
    if (holder) urls.push(read(holder, "url"), read(holder, "baseURL"));
  }
  for (const url of urls) {
    const text = typeof url === "string" ? url : read(url, "href");
    const host = typeof text === "string" && HOST.exec(text)?.[1];
    if (host) return host;
  }
  return "";
}
