import { fileURLToPath } from "node:url";
import { type Origin, StageLoader as WebStageLoader } from "./loader/stage-loader.ts";
import { fileReader, identifierOf } from "./readers/file-reader.ts";
import { isUrl, limitsWith } from "./usd/index.ts";

export type { LoadedStage, StageLoaderOptions } from "./three.ts";

/** In Node it takes paths and `file:` URLs too. A scene on the disk reads only the disk. */
export class StageLoader extends WebStageLoader {
  /** @internal */
  protected override locate(address: string, signal: AbortSignal): Origin {
    const name = /^file:\//i.test(address) ? fileURLToPath(address) : address;
    if (isUrl(name)) return super.locate(name, signal);
    const folder = process.cwd();
    return {
      identifier: identifierOf(name, folder),
      reader: fileReader(folder, limitsWith(this.options.limits)),
    };
  }
}
