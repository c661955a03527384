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
  readonly #snapshots = new Map<unknown, Snapshot>();
  #contents: Map<object, Content> | undefined;

  constructor(error: unknown, settings: Settings) {
    this.settings = settings;
    this.allowance = fullAllowance(settings);
    this.top = new Snapshot(error, settings.limits.width, "thrown");
    this.#snapshots.set(error, this.top);
  }

  snapshot(value: unknown): Snapshot {
    let snapshot = this.#snapshots.get(value);
    if (!snapshot) {
      snapshot = new Snapshot(value, this.settings.limits.width);
      this.#snapshots.set(value, snapshot);
    }
    return snapshot;
  }

  /** One level of a field's value. Searches and the record's copy share the one reading of it. */
  content(value: object): Content {
    this.#contents ??= new Map();
    let content = this.#contents.get(value);
    if (!content) {
      content = contentOf(value, this.settings.limits.width, false);
      this.#contents.set(value, content);
    }
    return content;
  }

  /** The snapshot of a value that has the shape of an error. */
  errorLike(value: unknown): Snapshot | undefined {
    if (!isObject(value)) return undefined;
    const snapshot = this.#snapshots.get(value) ?? (has(value, "message") ? this.snapshot(value) : undefined);
    return snapshot?.isErrorLike ? snapshot : undefined;
  }

  /** What a link has under `cause`, where that is an object and no further link. */
  dataCause({ cause }: Snapshot): object | undefined {
    return cause !== undefined && !this.errorLike(cause) && isObject(cause) ? cause : undefined;
  }

  /** Whether a value has a text to add to a chain. */
  isLink(value: unknown): boolean {
    return isObject(value) ? this.errorLike(value) !== undefined : (value ?? "") !== "";
  }
}
