/** What is made when it is first asked for. A pattern with Unicode classes takes up to 2 ms to make. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
