/** What is made when it is first asked for. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** For a pattern with Unicode classes. As literals, those took a tenth of the time to load, whether used or not. */
export const lazyPattern = (source: string, flags: string): (() => RegExp) => lazy(() => new RegExp(source, flags));
