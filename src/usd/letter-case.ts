import { UsdError } from "./diagnostic.ts";

/** Longer than file systems allow. Each of its parts would cost a level of the stack. */
const MAX_PATH_LENGTH = 4096;

const fold = (name: string) => name.normalize().toLowerCase();

/** Finds the one name that differs from `wanted` only in letter case, or in how its accents are encoded. */
export function onlyMatchAmong(names: Iterable<string>): (wanted: string) => string | undefined {
  const spellings = new Map<string, string | undefined>();
  for (const name of names) spellings.set(fold(name), spellings.has(fold(name)) ? undefined : name);
  return (wanted) => spellings.get(fold(wanted));
}

function matching(wanted: string, names: Iterable<string>): string[] {
  const folded = fold(wanted);
  return [...names].filter((name) => fold(name) === folded);
}

/** Every existing path that differs from `path` only in letter case, in any of its parts. */
export async function spellingsOf(
  path: string,
  list: (folder: string) => Promise<readonly string[]>,
): Promise<string[]> {
  if (path.length > MAX_PATH_LENGTH) return [];
  const slash = path.lastIndexOf("/");
  const name = path.slice(slash + 1);
  const parent = slash === 0 ? "/" : path.slice(0, Math.max(slash, 0));
  if (name === "" || name === ".." || name.endsWith(":")) return [path];

  const within = async (folder: string) => {
    const prefix = folder === "" || folder.endsWith("/") ? folder : `${folder}/`;
    return matching(name, await list(folder).catch(noNames)).map((match) => prefix + match);
  };
  // A reader may be unable to list the folders above, so the spelling as given is always tried.
  const folders = new Set([parent, ...(await spellingsOf(parent, list))]);
  return (await Promise.all([...folders].map(within))).flat();
}

function noNames(error: unknown): string[] {
  if (error instanceof UsdError) return [];
  throw error;
}
