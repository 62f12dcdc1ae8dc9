/** As S3, CloudFront, Google Cloud Storage and Azure name theirs. */
const SIGNATURE = /[?&](?:x-amz-|x-goog-)?sig(?:nature)?=/i;

/**
 * A signature opens one file, and a relative path would drop it. So the neighbours of a file that redirects to a
 * signed URL stay at the address that hands out the signatures.
 */
export const isSigned = (url: string) => SIGNATURE.test(url);

/** Reads `a%2520b` as `a%20b`, except in the folders that the URL shares with the root's, which are known to exist. */
export function withEscapesKept(url: string, root: string): string {
  if (!/^https?:/.test(url)) return url;
  const [path = ""] = url.split(/[?#]/, 1);
  const folders = root.split("/").slice(0, -1);
  const names = path.split("/");
  const shared = names.findIndex((name, i) => name !== folders[i]);
  const kept = names.map((name, i) => (i < shared ? name : name.replace(/%25(?=[\da-f]{2})/gi, "%")));
  return kept.join("/") + url.slice(path.length);
}
