import { memoryReader } from "../memory-stage.ts";

/** A reader over files in memory that can also list their folders. */
export function folderReader(files) {
  return {
    ...memoryReader(files),
    async list(folder) {
      const prefix = folder === "" || folder === "/" ? folder : `${folder}/`;
      const inside = Object.keys(files).filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]))];
    },
  };
}
