/** Bytes would otherwise be taken for a very long name. Anything else that has a text form is a name. */
export function nameOfSource(source: string | URL): string {
  if (ArrayBuffer.isView(source) || (source as unknown) instanceof ArrayBuffer)
    throw new TypeError("openStage() takes a path or a URL. To open bytes, give a name and a `reader`.");
  return String(source);
}
