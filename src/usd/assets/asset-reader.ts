/**
 * The one way in which files reach the engine. An identifier is an absolute URL, or a path with forward
 * slashes; a reader never sees the inside of a package.
 */
export interface AssetReader {
  /**
   * Rejects with a `UsdError` whose message names the cause, and whose code is `file-missing` if there is
   * no such file. Any other rejection, such as a cancellation, passes through the engine untouched.
   */
  read(identifier: string): Promise<Uint8Array>;
  /** The names in a folder, where they can be known. Lets a path in the wrong letter case find its file. */
  list?(folder: string): Promise<readonly string[]>;
  /** Every file's identifier, where the files are a closed set, such as a folder that the user picked. */
  listAll?(): readonly string[];
  /** For a file that has been read, the URL that it came from if that is another. Its asset paths start there. */
  redirectOf?(identifier: string): string | undefined;
}
