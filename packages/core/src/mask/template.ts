const placeholdersIn = (text: string): number => text.split(/%[sdifjoO]\b/).length;

/** In `token=%s` the mask would take a placeholder, and so shift the values. */
export function maskTemplate(
  text: string,
  values: readonly unknown[],
  mask: (text: string) => string,
): [string, ...unknown[]] {
  const masked = mask(text);
  const shifts = values.length > 0 && placeholdersIn(masked) < placeholdersIn(text);
  return [shifts ? text : masked, ...values.map((value) => (typeof value === "string" ? mask(value) : value))];
}
