import type { Settings } from "../options/settings.js";
import { has, isObject } from "./guards.js";
import { Snapshot } from "./snapshot.js";
import { type Content, contentOf } from "./value.js";

/** What is left of the work that walking may take, which bounds it whatever the input. */
export interface Allowance {
  steps: number;
  /** Links that members may still add. */
  links: number;
}

export function fullAllowance({ limits: { steps, links, members } }: Settings): Allowance {
  return { steps, links: members && links * members };
}

/** One call's view of what was thrown. However often it meets an error, it takes one snapshot. */
export class Reader {
  readonly settings: Settings;
  readonly top: Snapshot;
  /** Shared by the chain and by the errors that its fields hold. */
  readonly allowance: Allowance;
  #others: Map<unknown, Snapshot> | undefined;
  #contents: Map<object, Content> | undefined;

  constructor(error: unknown, settings: Settings) {
    this.settings = settings;
    this.allowance = fullAllowance(settings);
    this.top = new Snapshot(error, settings.limits.width, "thrown");
  }

  snapshot(value: unknown): Snapshot {
    if (value === this.top.error) return this.top;
    this.#others ??= new Map();
    const snapshot = this.#others.get(value) ?? new Snapshot(value, this.settings.limits.width);
    this.#others.set(value, snapshot);
    return snapshot;
  }

  /** One level of a field's value. Searches and the record's copy share the one reading of it. */
  content(value: object): Content {
    this.#contents ??= new Map();
    const content = this.#contents.get(value) ?? contentOf(value, this.settings.limits.width, false);
    this.#contents.set(value, content);
    return content;
  }

  /** The snapshot of a value that has the shape of an error. */
  errorLike(value: unknown): Snapshot | undefined {
    const snapshot = isObject(value) && has(value, "message") ? this.snapshot(value) : undefined;
    return snapshot?.isErrorLike ? snapshot : undefined;
  }

  /** Whether a value has a text to add to a chain. */
  isLink(value: unknown): boolean {
    return isObject(value) ? this.errorLike(value) !== undefined : (value ?? "") !== "";
  }
}
