export type Method = (...args: unknown[]) => unknown;

/** Wraps one object's method, and returns the undo. A patch that another has since wrapped just goes quiet. */
export function patch(
  target: object,
  key: string,
  wrapper: (original: Method, ...args: unknown[]) => unknown,
): () => void {
  const methods = target as Record<string, Method>;
  const original = methods[key];
  if (typeof original !== "function") return () => {};
  const wasOwn = Object.hasOwn(target, key);
  const bound = original.bind(target);
  let active = true;
  const patched: Method = (...args) => (active ? wrapper(bound, ...args) : bound(...args));
  methods[key] = patched;
  return () => {
    active = false;
    if (methods[key] !== patched) return;
    if (wasOwn) methods[key] = original;
    else Reflect.deleteProperty(target, key);
  };
}
