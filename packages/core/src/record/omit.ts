/** What is left of each path of the `omit` option. */
export type Omissions = readonly (readonly string[])[];

/** The paths that go on below `key`; `undefined` where one ends at it. */
export function omissionsBelow(paths: Omissions, key: string | number): Omissions | undefined {
  if (paths.length === 0) return paths;
  const below = paths.filter(([first]) => first === String(key) || first === "*").map((path) => path.slice(1));
  return below.some((path) => path.length === 0) ? undefined : below;
}
