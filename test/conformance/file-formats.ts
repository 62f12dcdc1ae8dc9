import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { differences } from "../differential/differences.ts";
import { startOracle } from "../differential/oracle.ts";
import { readLayer } from "../usd/formats/any-format.ts";
import { withErrata } from "./baseline-errata.ts";
import { layerFields } from "./layer-fields.ts";

/** Each text layer against its baseline, and each binary one, which has none, against usd-core. */
export function fileFormatCases(suite) {
  const folder = join(suite, "file-formats");
  const casesIn = (part, compare) =>
    readdirSync(join(folder, part))
      .filter((file) => /\.usd[ac]?$/.test(file))
      .map((file) => ({
        name: `file-formats/${part}/${file}`,
        run: () => compare(join(folder, part, file)),
      }));
  return [...casesIn("text/usda", compareWithBaseline), ...casesIn("binary", compareWithOracle)];
}

const readFields = (file) => layerFields(readLayer(readFileSync(file), file));

async function compareWithBaseline(file) {
  const baseline = JSON.parse(
    readFileSync(file.replace(/usda([\\/][^\\/]+)\.usda?$/, "baseline$1.json"), "utf8"),
  );
  const ours = comparable(readFields(file));
  return differences(withErrata(comparable(baseline), ours), ours, "");
}

async function compareWithOracle(file) {
  const oracle = startOracle(new URL("sdf-oracle.py", import.meta.url));
  try {
    return differences(comparable(await oracle.ask(file)), comparable(readFields(file)), "", 0);
  } finally {
    oracle.stop();
  }
}

/** Removes what is only a matter of spelling. */
function comparable(specs) {
  const spell = ([path, fields]) => {
    const { specifier, custom, variability, variantChildren } = fields;
    const usual = fields.typeName ? "varying" : "uniform";
    const tidy = {
      ...flattened(fields),
      specifier: path.endsWith("}") && specifier === "over" ? undefined : specifier,
      custom: custom || undefined,
      variability: variability === usual ? undefined : variability,
      variantChildren: variantChildren?.toSorted(),
    };
    return [path.replaceAll("}/", "}"), tidy];
  };
  return Object.fromEntries(Object.entries(specs).map(spell));
}

/** The engine keeps tuples and arrays flat. Keys that are times are spelt one way. */
function flattened(value) {
  if (Array.isArray(value)) return value.flat(Infinity).map(flattened);
  if (typeof value !== "object" || value === null) return value;
  const keyOf = (key) => (/^-?\d[\d.e+-]*$/.test(key) ? Number(key) : key);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [keyOf(key), flattened(item)]));
}
