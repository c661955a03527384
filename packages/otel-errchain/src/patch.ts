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
  const patched: Method = (...args) => (active ? wrapper.call(target, bound, ...args) : bound(...args));
  methods[key] = patched;
  return () => {
    active = false;
    if (methods[key] !== patched) return;
    if (wasOwn) methods[key] = original;
    else Reflect.deleteProperty(target, key);
  };
}

type Wrapper = Parameters<typeof patch>[2];

/** Wraps methods of all that a provider has made, and of all that `getter` gives later. The list of undos goes on growing. */
export function patchEach(
  provider: object,
  getter: string,
  made: Iterable<object>,
  wrappers: Record<string, Wrapper>,
): (() => void)[] {
  const undos: (() => void)[] = [];
  const hooked = new WeakSet<object>();
  const hook = (target: object): object => {
    if (hooked.has(target)) return target;
    hooked.add(target);
    for (const [key, wrapper] of Object.entries(wrappers)) undos.push(patch(target, key, wrapper));
    return target;
  };
  for (const target of made) hook(target);
  undos.push(patch(provider, getter, (get, ...args) => hook(get(...args) as object)));
  return undos;
}
