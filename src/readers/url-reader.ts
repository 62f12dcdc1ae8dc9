import { type AssetReader, UsdError } from "../usd/index.ts";

/**
 * Reads over HTTP. `origin` is the page's own, to tell a refused cross-origin request from a lost one.
 * Outside a browser there is none.
 */
export function urlReader(origin?: string, request: typeof fetch = fetch): AssetReader {
  return {
    async read(url) {
      const failure = (code: string, message: string) => new UsdError({ code, message, layer: url });
      const response = await request(url).catch(() => {
        const server = URL.canParse(url) ? new URL(url).origin : origin;
        throw origin === undefined || server === origin || server === "null"
          ? failure("network", `${url} could not be reached. Check the address and your connection.`)
          : failure(
              "cross-origin",
              `${url} could not be read. Either ${server} is out of reach, or it does not allow cross-origin requests (CORS). Download the file and open it from your device.`,
            );
      });
      if (response.status === 404 || response.status === 410) {
        throw failure("file-missing", `${url} was not found (HTTP ${response.status}).`);
      }
      if (!response.ok) throw failure("http-error", `The server refused ${url} (HTTP ${response.status}).`);
      const body = await response.arrayBuffer().catch(() => {
        throw failure("network", `The connection was lost while reading ${url}. Try again.`);
      });
      return new Uint8Array(body);
    },
  };
}
