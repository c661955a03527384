// One short name for one fault. Its values are a promise to users: change nothing here that changes one.

import type { Reader } from "../read/reader.js";
import { lazyPattern } from "../text/lazy.js";
import type { Chain, ChainLink } from "./links.js";
import { statusOf } from "./summary.js";

const WORDS_KEPT = 8;
/** V8's `at async Class.method [as alias] (file:1:2)` or `at file:1:2`, and Firefox's and Safari's `method@file:1:2`. */
const FRAME =
  /^(?:\s+at (?:async )?(?:(.*?)(?: \[as [^\]]*\])? \()?|(?:async\*)?([^@\s]*|global code|module code)@)(.+?):\d+(?::\d+)?\)?$/;
const NOT_THE_APPLICATION = /^(?:node|ext|bun|wasm):|^(?:internal\/|native$|eval at |<anonymous>)|node_modules[/\\]/;
/** What an engine adds to a function's name depends on how it was called. */
const RECEIVER =
  /^(?:new |(?:Object|Module|Function|Timeout|Immediate|process|module\.exports|exports)\.)+|<anonymous>$/g;
/** `main.3f2a1b9c.js` is another file in each build. */
const BUILD_HASH = /[.-](?=[A-Za-z]*\d)\w{8,}(?=\.)/;
const quoted = /* @__PURE__ */ lazyPattern(String.raw`"[^"]*"|(?<!\p{L})'[^']*'|\x60[^\x60]*\x60|“[^”]*”`, "gu");
const HAS_QUOTE = /["'`“]/;
const OTHER_SPACE = /[^\S ]/g;
const PLAIN_WORD = /^[A-Za-z]+$/;
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;
/** A number, an id, an address or a path. */
const varyingWord = /* @__PURE__ */ lazyPattern(String.raw`[\p{N}/\\@]|\w\.\w`, "u");
const letters = /* @__PURE__ */ lazyPattern(String.raw`\p{L}+`, "gu");

/** The first frame that is the application's, as its line of the stack. */
export function applicationFrame({ snapshot }: ChainLink): string {
  const { message } = snapshot;
  const { text: stack, frames } = snapshot.stack;
  // With a header of one line that can't pass for a frame, the frames alone decide.
  if (frames?.id !== undefined && !message.includes("\n") && !message.includes("@")) {
    frames.first ??= firstIn(frames.text);
    return frames.first;
  }
  // A message may hold another error's frames.
  const header = stack.indexOf(message);
  const start = header >= 0 && header < 256 && stack.slice(0, header).endsWith(": ") ? header + message.length : 0;
  return firstIn(stack.slice(start, start + 32_768));
}

function firstIn(frames: string): string {
  const isOwn = (file: string | undefined): boolean => file !== undefined && !NOT_THE_APPLICATION.test(file);
  return frames.split("\n").find((line) => line.length < 1024 && isOwn(FRAME.exec(line)?.[3])) ?? "";
}

/** The function and the file's name of that frame. */
function callSite(link: ChainLink): string {
  const frame = applicationFrame(link);
  const { frames } = link.snapshot.stack;
  if (frames?.first !== frame) return siteOf(frame);
  frames.site ??= siteOf(frame);
  return frames.site;
}

function siteOf(frame: string): string {
  const [, inV8, elsewhere, file] = FRAME.exec(frame) ?? [];
  if (file === undefined) return "";
  const name =
    file
      .replace(/[?#].*/, "")
      .split(/[/\\]/)
      .at(-1) ?? "";
  return `${(inV8 ?? elsewhere ?? "").replace(RECEIVER, "")} ${name.replace(BUILD_HASH, "")}`;
}

/** As JSON without its brackets, which is how they are hashed. To use `JSON.stringify` here and below costs a tenth of a call. */
function firstWords(text: string): string {
  const head = text.slice(0, 2048);
  const prose = HAS_QUOTE.test(head) ? head.replace(quoted(), " ") : head;
  let words = "";
  let count = 0;
  for (const word of prose.replace(OTHER_SPACE, " ").split(" ")) {
    if (PLAIN_WORD.test(word)) words += `,"${word}"`;
    else if (varyingWord().test(word)) continue;
    else {
      const parts = (word.match(letters()) ?? []).slice(0, WORDS_KEPT - count);
      for (const part of parts) words += `,"${part}"`;
      count += parts.length - 1;
    }
    if (++count >= WORDS_KEPT) break;
  }
  return words.slice(1);
}

const toHex = (value: number): string => (value >>> 0).toString(16).padStart(8, "0");

/** Two 32-bit hashes of FNV-1a's kind, with different primes. */
export function hash(text: string): string {
  let first = 0x811c9dc5 | 0;
  let second = first;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    first ^= first >>> 15;
    second = Math.imul(second ^ code, 0x5bd1e995);
    second ^= second >>> 15;
  }
  return toHex(first) + toHex(second);
}

const quote = (value: string | number): string =>
  typeof value === "string" && !NEEDS_ESCAPE.test(value) ? `"${value}"` : JSON.stringify(value);

/** What is hashed is the JSON of `[type, code or words, call site, members]` for each link. */
function wholeFingerprint(chain: Chain): string {
  let json = "";
  for (const link of chain) {
    const members =
      link.members.length > 0 ? [...new Set(link.members.map(wholeFingerprint))].sort().map(quote).join() : "";
    const what = link.code === undefined ? `[${firstWords(link.own)}]` : quote(link.code);
    json += `${json ? "," : "["}[${quote(link.type)},${what},${quote(callSite(link))},[${members}]]`;
  }
  return hash(`${json}]`);
}

/** Where a link failed: its status, host name and port. An address is left out, since one name has many. */
export function placeOf({ snapshot }: ChainLink, reader: Reader): string {
  const [host, port] = [snapshot.field("hostname") ?? snapshot.field("host"), snapshot.field("port")];
  return `${statusOf(snapshot, reader) ?? ""} ${scalar(host)} ${scalar(port)}`;
}

const scalar = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? String(value) : "";

function rootFingerprint(chain: Chain, reader: Reader): string {
  const root = chain.at(-1) as ChainLink;
  const what = root.code ?? [firstWords(root.own), callSite(root)];
  // An aggregate with no code of its own says little without its members.
  const members =
    root.code === undefined ? [...new Set(root.members.map((member) => rootFingerprint(member, reader)))].sort() : [];
  return hash(
    JSON.stringify([root.type, what, scalar(root.snapshot.field("syscall")), placeOf(root, reader), members]),
  );
}

/** A record has dropped repeated texts, so one worked out from it anew could differ. */
export const storedFingerprint = ([top]: Chain): string | undefined =>
  top.snapshot.stored?.summary?.fingerprint as string | undefined;

export function fingerprintOf(chain: Chain, reader: Reader): string {
  return (
    storedFingerprint(chain) ??
    (reader.settings.fingerprint === "root" ? rootFingerprint(chain, reader) : wholeFingerprint(chain))
  );
}
