// One short name for one fault. Its values are a promise to users: change nothing here that changes one.

import type { Chain, ChainLink } from "./links.js";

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
const QUOTED = /"[^"]*"|(?<!\p{L})'[^']*'|`[^`]*`|“[^”]*”/gu;
/** A number, an id, an address or a path. */
const VARYING_WORD = /[\p{N}/\\@]|\w\.\w/u;

/** The function and the file's name of the first frame that is the application's. */
function callSite({ snapshot: { stack, message } }: ChainLink): string {
  // A message may hold another error's frames.
  const header = stack.indexOf(message);
  const start = header >= 0 && header < 256 && stack.slice(0, header).endsWith(": ") ? header + message.length : 0;
  for (const line of stack.slice(start, start + 32_768).split("\n")) {
    const [, inV8, elsewhere, file] = (line.length < 1024 && FRAME.exec(line)) || [];
    if (file === undefined || NOT_THE_APPLICATION.test(file)) continue;
    const name =
      file
        .replace(/[?#].*/, "")
        .split(/[/\\]/)
        .at(-1) ?? "";
    return `${(inV8 ?? elsewhere ?? "").replace(RECEIVER, "")} ${name.replace(BUILD_HASH, "")}`;
  }
  return "";
}

function firstWords(text: string): string[] {
  const words = text.slice(0, 2048).replace(QUOTED, " ").split(/\s+/);
  return words.flatMap((word) => (VARYING_WORD.test(word) ? [] : (word.match(/\p{L}+/gu) ?? []))).slice(0, WORDS_KEPT);
}

/** Two 32-bit hashes of FNV-1a's kind, with different primes. */
function hash(text: string): string {
  return [0x01000193, 0x5bd1e995]
    .map((prime) => {
      let value = 0x811c9dc5;
      for (let index = 0; index < text.length; index++) {
        value = Math.imul(value ^ text.charCodeAt(index), prime);
        value ^= value >>> 15;
      }
      return (value >>> 0).toString(16).padStart(8, "0");
    })
    .join("");
}

/** A record has dropped repeated texts, so one worked out from it anew could differ. */
export const storedFingerprint = ([top]: Chain): string | undefined =>
  top.snapshot.stored?.summary?.fingerprint as string | undefined;

export function fingerprintOf(chain: Chain): string {
  const stored = storedFingerprint(chain);
  if (stored !== undefined) return stored;
  const parts = chain.map((link) => {
    const members = [...new Set(link.members.map(fingerprintOf))].sort();
    return [link.type, link.code ?? firstWords(link.own), callSite(link), members];
  });
  return hash(JSON.stringify(parts));
}
