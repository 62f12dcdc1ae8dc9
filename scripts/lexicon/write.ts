import { writeFileSync } from "node:fs";
import { deriveTable } from "./derive.ts";

writeFileSync(new URL("../../src/languages/en/lexicon/table.ts", import.meta.url), deriveTable());
