// A printf-style text is masked with its placeholders filled, since a secret's name may be in the text and the secret
// among the values. A placeholder that falls within a secret goes, and its value with it, so that no value moves.

const PLACEHOLDER = /%[sdifjoOc%]/g;
/** Stands in a placeholder's stead, and looks like a secret to every rule. */
const markFor = (index: number): string => `0Zq${index}x9Zq0Zq0Zq`;
const MARK = /0Zq(\d+)x9Zq0Zq0Zq/g;

export function maskTemplate(
  text: string,
  given: readonly unknown[],
  mask: (text: string) => string,
): [string, ...unknown[]] {
  if (given.length === 0) return [mask(text)];
  const values = given.map((value) => (typeof value === "string" ? mask(value) : value));
  const placeholders: string[] = [];
  const fill = (valueFor: (index: number) => string): string => {
    placeholders.length = 0;
    return text.replace(PLACEHOLDER, (found) =>
      found === "%%" || placeholders.length >= values.length ? found : valueFor(placeholders.push(found) - 1),
    );
  };
  const filled = fill((index) => {
    // The console's `%c` takes a style, and prints nothing.
    if (placeholders[index] === "%c") return "";
    return Object(values[index]) === values[index] ? "..." : String(values[index]);
  });
  const masked = mask(filled);
  if (masked === filled) return [text, ...values];
  if (placeholders.length === 0) return [masked, ...values];

  const kept: unknown[] = [];
  const template = mask(fill(markFor)).replace(MARK, (mark, index: string) => {
    kept.push(values[Number(index)]);
    return placeholders[Number(index)] ?? mark;
  });
  return [template, ...kept, ...values.slice(placeholders.length)];
}
