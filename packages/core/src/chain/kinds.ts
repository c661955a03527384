// What kind of failure a chain is.

import type { Options } from "../options/options.js";
import { listErrors } from "../read/inner.js";
import type { Reader } from "../read/reader.js";
import type { Snapshot } from "../read/snapshot.js";
import { realChains } from "../read/walker.js";
import { KINDS } from "./kind-table.js";

/** A dotted kind of failure, or a group of them such as `"connect"`. The set is open: any string is allowed. */
export type Kind = keyof typeof KINDS | "connect" | "listen" | "io" | "fs" | "process" | "resource" | (string & {});

/** What `classify` found. */
export interface Classification {
  kind: Kind;
  /** The code that decided it; for an error with none, such as a DOMException, its name. */
  code: string | number;
  /** A hint that trying again may work. Whether it is safe to is the application's to say. */
  transient: boolean;
}

type Meaning = Omit<Classification, "code">;

/** By code, then by what was going on; `""` is anything else. */
const MEANINGS = /* @__PURE__ */ (() => {
  const meanings = new Map<string, Map<string, Meaning>>();
  for (const [kind, groups] of Object.entries(KINDS)) {
    for (const [group, entries] of groups.entries()) {
      for (const [, during = "", code = ""] of entries.matchAll(/(?:(\w+):)?(\S+)/g)) {
        meanings.set(code, (meanings.get(code) ?? new Map()).set(during, { kind, transient: group === 0 }));
      }
    }
  }
  return meanings;
})();

const FAMILY = /^(?:HPE|ERR_SSL)_/;
const RESOLVER = /^(?:query|getaddrinfo|getnameinfo|getHostBy)/;

function duringOf(link: Snapshot, reader: Reader): string {
  // Node's error for a host with several addresses has its first member's code, but not its syscall.
  const first = listErrors(link.errors, 1, reader)?.entries[0]?.value;
  const member = reader.errorLike(first);
  const syscall = link.field("syscall") ?? (member?.code === link.code ? member?.field("syscall") : undefined);
  if (typeof syscall === "string") return RESOLVER.test(syscall) ? "resolve" : syscall;
  if (/^request aborted/i.test(link.message)) return "abort";
  return /NGHTTP2_\w+/.exec(link.message.slice(0, 256))?.[0] ?? "none";
}

function builtIn(code: string, link: Snapshot, reader: Reader): Meaning | undefined {
  const meanings = MEANINGS.get(code) ?? (FAMILY.test(code) ? MEANINGS.get(`${FAMILY.exec(code)}*`) : undefined);
  return meanings && (meanings.get(duringOf(link, reader)) ?? meanings.get(""));
}

function custom(code: string | number, kinds: Options["kinds"]): Meaning | undefined {
  const given = kinds && Object.hasOwn(kinds, code) ? kinds[code] : undefined;
  if (given === undefined) return undefined;
  const { kind, transient } = typeof given === "string" ? { kind: given, transient: undefined } : given;
  const tendsToPass = Object.hasOwn(KINDS, kind) && KINDS[kind as keyof typeof KINDS][0] !== "";
  return { kind, transient: transient ?? tendsToPass };
}

function byCode(code: string | number | undefined, link: Snapshot, reader: Reader): Classification | undefined {
  if (code === undefined) return undefined;
  const meaning = custom(code, reader.settings.kinds) ?? builtIn(String(code), link, reader);
  return meaning && { kind: meaning.kind, code, transient: meaning.transient };
}

/** The kind of one link, with no regard to its causes. */
export function kindOf(link: Snapshot, reader: Reader): Classification | undefined {
  const found = byCode(link.code, link, reader);
  // A DOMException's code is a bare number; its name is what tells.
  return found || typeof link.code === "string" ? found : byCode(link.name, link, reader);
}

/** The kind of the deepest link of the real main chain that has one, else of the first such member. */
export function firstKind(reader: Reader): Classification | undefined {
  for (const chain of realChains(reader)) {
    for (const link of chain.reverse()) {
      const found = kindOf(link, reader);
      if (found) return found;
    }
  }
  return undefined;
}
