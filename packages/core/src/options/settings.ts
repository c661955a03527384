import { type Checks, FORMAT_OPTIONS, isTable, sift } from "./checks.js";
import type {
  Backend,
  FormatOptions,
  Limits,
  MaskOptions,
  Options,
  ReporterOptions,
  StormOptions,
  Style,
} from "./options.js";

/** Options, checked and with their defaults filled in. */
export interface Settings {
  /** The options that passed their checks. */
  given: FormatOptions & ReporterOptions;
  stack: boolean;
  frames: "all" | "app";
  fingerprint: boolean | "root";
  storm: StormOptions | undefined;
  backend: Backend | undefined;
  fields: boolean | "toJSON";
  causes: boolean;
  causeFields: Options["causeFields"];
  /** Whether the fields of causes rise. */
  inherit: boolean;
  omit: readonly (readonly string[])[];
  causeKeys: readonly string[];
  kinds: Options["kinds"];
  mask: MaskOptions | undefined;
  limits: Limits;
  separator: string | undefined;
  depth: number;
  style: Style;
}

function withDefaults(options: FormatOptions & ReporterOptions): Settings {
  const { causeFields, mask = true, limits, storm } = options;
  const text = limits?.text ?? 8192;
  return {
    given: options,
    stack: options.stack ?? true,
    frames: options.frames ?? "all",
    fingerprint: options.fingerprint || Boolean(storm),
    storm: storm ? { full: 3, windowMs: 60_000, ...(storm !== true && storm) } : undefined,
    backend: options.backend,
    fields: options.fields ?? true,
    causes: options.causes ?? true,
    causeFields: typeof causeFields === "object" ? [...causeFields] : causeFields,
    inherit: options.inherit !== false && options.fields !== false && causeFields === undefined,
    omit: options.omit?.map((path) => path.split(".")) ?? [],
    causeKeys: [...(options.causeKeys ?? [])],
    kinds: options.kinds,
    mask: mask === true ? {} : mask || undefined,
    limits: { links: 32, members: 20, text, stack: text, depth: 6, width: 50, record: 65_536, steps: 1e5, ...limits },
    separator: options.separator,
    depth: options.depth ?? Infinity,
    style: options.style ?? "line",
  };
}

/** For set-up time: a wrong option is a `TypeError` that names it. */
export function strictSettings(checks: Checks, options: unknown = {}): Settings {
  const reject = (problem: string): never => {
    throw new TypeError(`errchain: ${problem}`);
  };
  return withDefaults(isTable(options) ? sift(options, checks, "", reject) : reject("options must be an object"));
}

const DEFAULTS = /* @__PURE__ */ withDefaults({});

/** For when an error is being logged: a wrong option falls back to its default. */
export function lenientSettings(options: unknown): Settings {
  try {
    return options === undefined ? DEFAULTS : withDefaults(sift(options, FORMAT_OPTIONS, "", () => {}));
  } catch {
    return DEFAULTS;
  }
}

/** `base` with more options on top. As in `lenientSettings`, a wrong one is left out. */
export function extendedSettings(base: Settings, options: unknown): Settings {
  const { given } = lenientSettings(options);
  return withDefaults({ ...base.given, ...given, mask: given.mask, limits: { ...base.given.limits, ...given.limits } });
}

/** For data that may be the caller's: nothing is left out, but what is over `text` of one text. */
export function uncut(settings: Settings, text = Infinity): Settings {
  // Data may make itself up as it is read, so there are bounds, though far past what anyone logs.
  return { ...settings, limits: { ...settings.limits, text, width: 2 ** 20, depth: 100, record: Infinity } };
}
