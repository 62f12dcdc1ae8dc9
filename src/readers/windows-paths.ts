const DEVICE_NAME = /(^|\/|^[a-z]:)(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *([.:][^/]*)?(\/|$)/i;

const shareOf = (path: string) => /^\/{2,}[^/]*\/*[^/]*/.exec(path)?.[0].toLowerCase();

/**
 * Whether Windows would take a path for a device, or for a network share other than the root file's. Merely
 * looking at a share sends the user's credentials to its server.
 */
export function reachesOut(path: string, root: string): boolean {
  const [wanted = "", home = ""] = [path, root].map((each) => each.replaceAll("\\", "/"));
  const share = shareOf(wanted);
  if (share === undefined) return DEVICE_NAME.test(wanted) || wanted.startsWith("/??/");
  return share !== shareOf(home) || /^\/+[.?]\/+(?![a-z]:\/)/i.test(wanted) || DEVICE_NAME.test(wanted);
}
