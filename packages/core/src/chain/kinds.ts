// Codes and what they mean: Node's and libuv's, undici's, llhttp's, OpenSSL's, and DOMException's names.

import type { Options } from "../options/options.js";
import type { Reader } from "../read/reader.js";
import type { Snapshot } from "../read/snapshot.js";
import { realChains } from "../read/walker.js";

/** For each kind, the codes that tend to pass, then those that tend to last. On connecting, `connect:CODE` wins over `CODE`. */
const TABLE = {
  "connect.refused": ["ECONNREFUSED", ""],
  "connect.resolve": ["EAI_AGAIN ESERVFAIL ETIMEOUT", "ENOTFOUND EAI_FAIL EAI_NODATA EAI_NONAME ENONAME EREFUSED"],
  "connect.tls": [
    "",
    `ERR_SSL_* ERR_TLS_CERT_ALTNAME_INVALID ERR_TLS_DH_PARAM_SIZE UND_ERR_PRX_TLS DEPTH_ZERO_SELF_SIGNED_CERT
    SELF_SIGNED_CERT_IN_CHAIN UNABLE_TO_VERIFY_LEAF_SIGNATURE UNABLE_TO_GET_ISSUER_CERT
    UNABLE_TO_GET_ISSUER_CERT_LOCALLY CERT_HAS_EXPIRED CERT_NOT_YET_VALID CERT_REVOKED CERT_REJECTED CERT_UNTRUSTED
    CERT_SIGNATURE_FAILURE CERT_CHAIN_TOO_LONG INVALID_CA INVALID_PURPOSE PATH_LENGTH_EXCEEDED HOSTNAME_MISMATCH`,
  ],
  "connect.timeout": [
    "connect:ETIMEDOUT UND_ERR_CONNECT_TIMEOUT ERR_SOCKET_CONNECTION_TIMEOUT ERR_TLS_HANDSHAKE_TIMEOUT",
    "",
  ],
  "connect.unreachable": ["EHOSTUNREACH EHOSTDOWN ENETUNREACH ENETDOWN", ""],
  "io.reset": ["ECONNRESET ECONNABORTED", ""],
  "io.closed": [
    "EPIPE UND_ERR_SOCKET ERR_STREAM_PREMATURE_CLOSE ERR_SOCKET_CLOSED ERR_HTTP2_GOAWAY_SESSION",
    "UND_ERR_CLOSED UND_ERR_DESTROYED ERR_STREAM_DESTROYED ERR_STREAM_WRITE_AFTER_END",
  ],
  timeout: ["ETIMEDOUT UND_ERR_HEADERS_TIMEOUT UND_ERR_BODY_TIMEOUT ERR_HTTP_REQUEST_TIMEOUT TimeoutError", ""],
  aborted: ["", "ABORT_ERR ECANCELED UND_ERR_ABORT UND_ERR_ABORTED AbortError"],
  parse: ["", "HPE_* UND_ERR_RES_CONTENT_LENGTH_MISMATCH"],
  "parse.header_too_large": ["", "HPE_HEADER_OVERFLOW UND_ERR_HEADERS_OVERFLOW"],
  "fs.not_found": ["", "ENOENT"],
  "fs.denied": ["", "EACCES EPERM EROFS"],
  "fs.exists": ["", "EEXIST ERR_FS_CP_EEXIST"],
  "resource.files": ["EMFILE ENFILE", ""],
  "resource.disk": ["", "ENOSPC EDQUOT"],
  "resource.memory": ["", "ENOMEM ERR_MEMORY_ALLOCATION_FAILED ERR_WORKER_OUT_OF_MEMORY"],
} as const;

/** A dotted kind of failure, or a group of them such as `"connect"`. The set is open: any string is allowed. */
export type Kind = keyof typeof TABLE | "connect" | "io" | "fs" | "resource" | (string & {});

/** What `classify` found. */
export interface Classification {
  kind: Kind;
  /** The code that decided it; for a DOMException, its name. */
  code: string | number;
  /** A hint that trying again may work. Whether it is safe to is the application's to say. */
  transient: boolean;
}

type Meaning = Omit<Classification, "code">;

const MEANINGS = /* @__PURE__ */ new Map<string, Meaning>(
  /* @__PURE__ */ Object.entries(TABLE).flatMap(([kind, groups]) =>
    groups.flatMap(
      (codes, group) => codes.match(/\S+/g)?.map((code) => [code, { kind, transient: group === 0 }] as const) ?? [],
    ),
  ),
);

const FAMILY = /^(HPE|ERR_SSL)_.*/s;

function builtIn(code: string, error: Snapshot): Meaning | undefined {
  const meaning = MEANINGS.get(code) ?? (FAMILY.test(code) ? MEANINGS.get(code.replace(FAMILY, "$1_*")) : undefined);
  if (!meaning || error.field("syscall") !== "connect") return meaning;
  return MEANINGS.get(`connect:${code}`) ?? meaning;
}

function custom(code: string | number, kinds: Options["kinds"]): Meaning | undefined {
  const given = kinds && Object.hasOwn(kinds, code) ? kinds[code] : undefined;
  if (given === undefined) return undefined;
  const { kind, transient } = typeof given === "string" ? { kind: given, transient: undefined } : given;
  return { kind, transient: transient ?? (Object.hasOwn(TABLE, kind) && TABLE[kind as keyof typeof TABLE][0] !== "") };
}

function byCode(code: unknown, error: Snapshot, kinds: Options["kinds"]): Classification | undefined {
  if (typeof code !== "string" && typeof code !== "number") return undefined;
  const meaning = custom(code, kinds) ?? builtIn(String(code), error);
  return meaning && { kind: meaning.kind, code, transient: meaning.transient };
}

/** The kind of one error, with no regard to its causes. */
function kindOf(error: Snapshot, kinds: Options["kinds"]): Classification | undefined {
  const { code } = error;
  const found = byCode(code, error, kinds);
  // A DOMException's code is a bare number; its name is what tells.
  return found || typeof code === "string" ? found : byCode(error.name, error, kinds);
}

/** The kind of the deepest error that has one. */
export function deepestKind(errors: readonly Snapshot[], kinds: Options["kinds"]): Classification | undefined {
  for (let index = errors.length - 1; index >= 0; index--) {
    const found = kindOf(errors[index] as Snapshot, kinds);
    if (found) return found;
  }
  return undefined;
}

/** The kind of the real main chain, else of the first member that has one. */
export function firstKind(reader: Reader): Classification | undefined {
  for (const chain of realChains(reader)) {
    const found = deepestKind(chain, reader.settings.kinds);
    if (found) return found;
  }
  return undefined;
}
