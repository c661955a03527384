import type { Settings } from "./settings.js";

/** One call's settings and what is left of its allowances, which bound its time whatever the input. */
export interface Run {
  settings: Settings;
  /** Causes that may still be followed. */
  steps: number;
  /** Links that members may still add. */
  links: number;
  /** Characters that may still be searched for secrets. */
  scan: number;
  /** Keys of objects that may still be listed. */
  keys: number;
  /** Characters that may still be compared in search of repeats. */
  search: number;
}

export function startRun(settings: Settings): Run {
  const { steps, links, members } = settings.limits;
  return { settings, steps, links: members && links * members, scan: 2 ** 25, search: 2 ** 25, keys: 2 ** 20 };
}
