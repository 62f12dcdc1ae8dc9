import { parseUrl } from "../compat/parse-url.ts";
import { type AssetReader, checkLimit, DEFAULT_LIMITS, type Limits, UsdError } from "../usd/index.ts";
import { type AllowedOrigins, Consent, originOf } from "./consent.ts";
import { STALL_SECONDS, SYSTEM_TIMERS, type Timers, watchForStall } from "./stall-watch.ts";

export interface UrlReaderOptions {
  readonly limits?: Limits | undefined;
  /** None, unless given. */
  readonly allowedOrigins?: AllowedOrigins | undefined;
  /** The address that the user chose: the first one read, unless given. Empty for a scene that has none. */
  readonly root?: string;
  readonly timers?: Timers;
}

export type Request = (url: string, init: RequestInit) => Promise<Response>;

interface Download {
  readonly bytes: Uint8Array;
  /** After any redirects. */
  readonly finalUrl: string;
  readonly isWebPage: boolean;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_REDIRECTS = 20;

/** The signature parameter of a signed URL, as S3, CloudFront, Google Cloud Storage and Azure name it. */
const SIGNATURE = /[?&](?:x-amz-|x-goog-)?sig(?:nature)?=/i;

/**
 * A signature opens one file, and a relative path would drop it. So the neighbours of a file that redirects to a
 * signed URL stay at the address that hands out the signatures.
 */
const isSigned = (url: string) => SIGNATURE.test(url);

/** Reads `a%2520b` as `a%20b`, except in the folders that the URL shares with the root's, which are known to exist. */
function withEscapesKept(url: string, root: string): string {
  if (!/^https?:/.test(url)) return url;
  const [path = ""] = url.split(/[?#]/, 1);
  const folders = root.split("/").slice(0, -1);
  const names = path.split("/");
  const shared = names.findIndex((name, i) => name !== folders[i]);
  const kept = names.map((name, i) => (i < shared ? name : name.replace(/%25(?=[\da-f]{2})/gi, "%")));
  return kept.join("/") + url.slice(path.length);
}

const failure = (code: string, layer: string, message: string) => new UsdError({ code, message, layer });

const isOverLimit = (error: unknown) => error instanceof UsdError && error.diagnostic.limit !== undefined;

function unreachable(url: string, page: string | undefined): UsdError {
  const server = parseUrl(url)?.origin ?? page;
  if (page === undefined || server === page || server === "null") {
    return failure("network", url, `${url} could not be reached. Check the address and your connection.`);
  }
  const message = `${url} could not be read. Either ${server} is out of reach, or it does not allow cross-origin requests (CORS). Download the file and open it from your device.`;
  return failure("cross-origin", url, message);
}

function blocked(url: string, target: string, page: string | undefined): UsdError {
  const origin = originOf(target, page);
  if (origin === undefined) return unreachable(url, undefined);
  const how = target === url ? "is on" : "redirects to";
  const message = `${url} was not loaded, because it ${how} another site, ${origin}, which has not been allowed.`;
  return new UsdError({ code: "origin-blocked", message, layer: url, origin });
}

async function bodyOf(response: Response, url: string, limits: Limits, onChunk: () => void) {
  const { status, headers, body } = response;
  if (status === 404 || status === 410)
    throw failure("file-missing", url, `${url} was not found (HTTP ${status}).`);
  if (!response.ok) throw failure("http-error", url, `The server refused ${url} (HTTP ${status}).`);
  checkLimit("fileSize", Number(headers.get("Content-Length")), limits, url);

  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const stream = body?.getReader(); stream; onChunk()) {
    const { done, value } = await stream.read().catch(() => {
      throw failure("network", url, `The connection was lost while reading ${url}. Try again.`);
    });
    if (done) break;
    size += value.length;
    checkLimit("fileSize", size, limits, url);
    chunks.push(value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/**
 * Reads one scene over HTTP. `origin` is the page's own, to tell a refused cross-origin request from a lost one.
 * Outside a browser there is none.
 */
export function urlReader(
  origin?: string,
  request: Request = fetch,
  options: UrlReaderOptions = {},
): AssetReader {
  const { limits = DEFAULT_LIMITS, allowedOrigins = [], timers = SYSTEM_TIMERS } = options;
  let sceneConsent: Consent | undefined;
  let allArrivals = 0;
  const redirects = new Map<string, string>();

  async function respond(
    url: string,
    address: string,
    consent: Consent,
    signal: AbortSignal,
  ): Promise<{ response: Response; finalUrl: string }> {
    const isRoot = url === consent.root;
    // A browser tells where a redirect leads only by following it. Elsewhere each step is checked first.
    const isStepwise = origin === undefined && consent.isRestricted && !isRoot;
    for (let target = address, step = 0; step <= MAX_REDIRECTS; step++) {
      if (!consent.allows(target)) throw blocked(url, target, origin);
      const response = await request(target, {
        signal,
        redirect: isStepwise ? "manual" : "follow",
        credentials: consent.mayUseCookies(target) ? "same-origin" : "omit",
      }).catch(() => {
        throw unreachable(url, origin);
      });
      if (response.redirected && isRoot) consent.rootCameFrom(response.url);
      if (response.redirected && !consent.allows(response.url)) throw blocked(url, response.url, origin);
      const next = REDIRECTS.has(response.status) ? response.headers.get("Location") : null;
      if (next === null || !parseUrl(next, target))
        return { response, finalUrl: response.redirected ? response.url : target };
      target = new URL(next, target).href;
    }
    throw failure("http-error", url, `${url} redirects without end.`);
  }

  function download(url: string, address: string, consent: Consent): Promise<Download> {
    const aborter = new AbortController();
    let ownArrivals: number | undefined;
    const arrive = () => {
      ownArrivals = ++allArrivals;
    };
    let stopWatching: () => void;
    return new Promise<Download>((resolve, reject) => {
      const message = `${url} stopped arriving: the server sent nothing for ${STALL_SECONDS} seconds. Try again.`;
      // A browser holds a request back while others use its connections, so until it is answered theirs count.
      const progress = () => ownArrivals ?? allArrivals;
      stopWatching = watchForStall(timers, progress, () => reject(failure("network", url, message)));
      respond(url, address, consent, aborter.signal)
        .then(async ({ response, finalUrl }) => {
          arrive();
          const isWebPage = /^text\/html/i.test(response.headers.get("Content-Type") ?? "");
          return { bytes: await bodyOf(response, url, limits, arrive), finalUrl, isWebPage };
        })
        .then(resolve, reject);
    }).finally(() => {
      stopWatching();
      aborter.abort();
    });
  }

  /** A file that really has `%20` in its name comes first. Failing that, the author meant an escape. */
  async function downloadEitherSpelling(url: string, consent: Consent): Promise<Download> {
    const literal = download(url, url, consent);
    const escaped =
      url === consent.root ? url : withEscapesKept(url, redirects.get(consent.root) ?? consent.root);
    // For a file that they lack, some hosts send a refusal or their home page.
    if (escaped === url || (await literal.then(({ isWebPage }) => !isWebPage, isOverLimit))) return literal;
    const other = download(url, escaped, consent);
    return (await other.then(({ isWebPage }) => !isWebPage, isOverLimit)) ? other : literal;
  }

  return {
    async read(url) {
      sceneConsent ??= new Consent(options.root ?? url, allowedOrigins, origin);
      const { bytes, finalUrl } = await downloadEitherSpelling(url, sceneConsent);
      if (finalUrl !== url && !isSigned(finalUrl)) redirects.set(url, finalUrl);
      return bytes;
    },
    redirectOf: (url) => redirects.get(url),
  };
}
