// Own properties, set past any setter or read-only property of the prototype, such as `__proto__`.

export function show(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export function hide(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: false, writable: true, configurable: true });
}

/** As `show`, for a plain object or an array, where an assignment will do and is faster. */
export function put(target: object, key: string, value: unknown): void {
  if (key === "__proto__") show(target, key, value);
  else (target as Record<string, unknown>)[key] = value;
}
