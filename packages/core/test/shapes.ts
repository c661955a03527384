import libraries from "./cases/libraries.json";
import lines from "./cases/lines.json";

/** Builds the error that a case of lines.json describes. */
function fromDescription({ value, message, name, cause, errors }) {
  if (message === undefined) return value;
  const options = cause && { cause: fromDescription(cause) };
  const error = errors
    ? new AggregateError(errors.map(fromDescription), message, options)
    : new Error(message, options);
  return name ? Object.assign(error, { name }) : error;
}

/** Builds an error with the class, stack and inner errors that a library's had. */
function fromShape(shape, path, made) {
  const Class = { [shape.class]: shape.isError ? class extends Error {} : class {} }[shape.class];
  Object.defineProperty(Class, "name", { value: shape.class });
  const error = new Class();
  const set = (key, value, enumerable) =>
    Object.defineProperty(error, key, { value, enumerable, configurable: true, writable: true });
  for (const key of ["name", "message", "stack", "code"]) {
    if (key in shape) set(key, shape[key], key === "code" || !shape.isError);
  }
  made.set(path, error);

  const lists = {};
  for (const { at, enumerable, value, sameAs } of shape.holds ?? []) {
    const inner = sameAs ? made.get(sameAs) : fromShape(value, `${path}.${at}`, made);
    const [, key, isMethod, index, field] = /^(\w+)(\(\))?(?:\[(\d+)\]|\.(\w+))?$/.exec(at);
    let held = inner;
    if (index ?? field) {
      lists[key] ??= index ? [] : {};
      lists[key][index ?? field] = inner;
      held = lists[key];
    }
    set(key, isMethod ? () => held : held, enumerable && !isMethod);
  }
  return error;
}

export const lineCases = lines.map((each) => ({ ...each, error: fromDescription(each.error) }));

export const libraryCases = Object.entries(libraries).map(([name, { error }]) => {
  const made = new Map();
  return { name, error: fromShape(error, "err", made), errors: [...made.values()] };
});
