const bare = (tag: string) => tag.toLowerCase().split("-")[0];

/** The exact tag, else the bare language, else another region of it. */
export function closestLanguage(wanted: string, offered: readonly string[]): string | undefined {
  return (
    offered.find((tag) => tag.toLowerCase() === wanted.toLowerCase()) ??
    offered.find((tag) => tag.toLowerCase() === bare(wanted)) ??
    offered.find((tag) => bare(tag) === bare(wanted))
  );
}

/** A language's name as speakers of another write it. Tags come from files and links, so they may be malformed. */
export function languageName(tag: string, writtenIn: string): string {
  try {
    return new Intl.DisplayNames(writtenIn, { type: "language" }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
