import { parseUrl } from "../compat/parse-url.ts";

/** Origins, such as `https://cdn.example`, that may supply files besides the root file's own. */
export type AllowedOrigins = readonly string[] | "any";

/** A URL's origin. Schemes that have none, or that borrow the page's as `blob:` does, stand for themselves. */
export function originOf(url: string, base?: string): string | undefined {
  const parsed = parseUrl(url, base);
  if (!parsed) return undefined;
  const { protocol, host } = parsed;
  return host ? `${protocol}//${host}` : protocol;
}

const folderOfUrl = (url: string) => url.replace(/[?#].*$/s, "").replace(/[^/]*$/, "");

/** Which sites one scene may ask for files, and on whose behalf. */
export class Consent {
  /** Where the root file really came from, if a redirect moved it. */
  private moved: string | undefined;
  private readonly allowed: ReadonlySet<string | undefined> | undefined;

  constructor(
    readonly root: string,
    allowed: AllowedOrigins,
    private readonly page: string | undefined,
  ) {
    if (allowed === "any") return;
    const origins = allowed.map((origin) => {
      const known = originOf(origin);
      if (known) return known;
      throw new RangeError(`“${origin}” is not an origin. Write it as https://example.com.`);
    });
    this.allowed = new Set([...origins, "data:", root ? originOf(root, page) : "data:"]);
  }

  get isRestricted(): boolean {
    return this.allowed !== undefined;
  }

  /** The user chose the root's address, and so wherever that leads. */
  rootCameFrom(url: string): void {
    this.moved = url;
  }

  allows(url: string): boolean {
    const origin = originOf(url, this.page);
    if (!this.allowed || this.allowed.has(origin)) return true;
    return this.moved !== undefined && origin === originOf(this.moved);
  }

  /** A scene from another site must not act as the user on the page's own. */
  mayUseCookies(url: string): boolean {
    if (!this.allowed || url === this.root) return true;
    const home = this.root ? originOf(this.root, this.page) : undefined;
    if (originOf(url, this.page) !== home) return false;
    const isFromElsewhere = this.moved !== undefined && originOf(this.moved) !== home;
    return !isFromElsewhere || url.startsWith(folderOfUrl(this.root));
  }
}
