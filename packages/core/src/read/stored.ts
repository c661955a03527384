// What an error that has been through a serializer looks like, and what it knows beyond its properties.

import { isTrace } from "../text/frames.js";
import { isPlain } from "./guards.js";
import type { Properties } from "./names.js";

export interface Member {
  value: unknown;
  /** Its index, or its key in an object of errors. */
  key?: number | string;
  /** Whether it stands under another name than `errors`, where the record shows it whole. */
  isHeld?: boolean;
}

/** On each link that was unpacked from a record. It holds until the link's `message` or `cause` is changed. */
export const STORED: unique symbol = Symbol.for("errchain.stored");

export interface Stored {
  message: string;
  cause: unknown;
  /** Its own text, where the record tells it. */
  own?: string;
  /** The link below and the members. With none, they are looked for as in any error. */
  inner?: { cause: unknown; members: Member[] };
  /** The data that it shows under `cause`. */
  data?: unknown;
  omittedCauses?: number;
  omittedErrors?: number;
  /** On a record's top link: the line and the stack of its whole chain, and the keys that sum that up. */
  line?: string;
  stack?: string;
  summary?: Properties;
}

const isName = (value: unknown): value is string => typeof value === "string" && value !== "";
/** Only ours has these, and so they tell a record that has no stack. */
const OUR_KEYS = ["causes", "aggregateErrors", "causeKind", "causeCode", "causeStatus", "errorType"];

/** The class that a record names: under `type` in ours and pino's, and under `name` in serialize-error's. */
export function classIn({ type, name }: Properties): string | undefined {
  if (isName(type) && (/^[A-Z]/.test(type) || !isName(name))) return type;
  return isName(name) ? name : undefined;
}

/** Whether a value is a serialized error, as opposed to an error, or to data with a `message`. */
export function isRecord(value: object, where: "thrown" | "held" = "held"): value is Properties {
  try {
    if (value instanceof Error || !isPlain(value) || STORED in value || !("type" in value || "name" in value))
      return false;
    // A copy that was made in this process, and stripped of its class, may still hold live errors.
    if (value.constructor === undefined) return false;
    const { type, name, message, stack } = value as Properties;
    if (typeof message !== "string") return false;
    if (typeof stack === "string" && isName(name) && (isTrace(stack) || stack.startsWith(name))) return true;
    if (!isName(type)) return false;
    // In a field, a class's name with no stack may as well be an API's answer.
    return (
      typeof stack === "string" ||
      (where === "thrown" && /(?:Error|Exception)$/.test(type)) ||
      OUR_KEYS.some((key) => key in value)
    );
  } catch {
    return false;
  }
}
