import { DEFAULT_LIMITS, type Limits } from "../../limits.ts";
import type { Fields } from "../../sdf/fields.ts";
import { Layer } from "../../sdf/layer.ts";
import { Deferred, type PrimSpec, type Spec } from "../../sdf/spec.ts";
import { asStrings } from "../../sdf/value.ts";
import { MemoryBudget } from "../decoding/memory-budget.ts";
import { ANY_TYPE } from "../usda/read-usda.ts";
import { CRATE_COSTS } from "./costs.ts";
import { Crate, type ValueRep } from "./crate.ts";
import { isOnlyForItsField, typeNameOf } from "./type-names.ts";
import { ValueReader } from "./values.ts";

const ATTRIBUTE = 1;
const RELATIONSHIP = 8;
const END_OF_SET = -1;

/** The types that the engine's fields may have. A field of any other type is left out. */
const FIELD_TYPES: Record<Exclude<keyof Fields, "default">, string> = {
  subLayers: "string[]",
  subLayerOffsets: "LayerOffsetVector",
  defaultPrim: "token string",
  startTimeCode: "double float int timecode",
  endTimeCode: "double float int timecode",
  timeCodesPerSecond: "double float int",
  framesPerSecond: "double float int",
  expressionVariables: "dictionary",
  layerRelocates: "Relocates",
  specifier: "Specifier",
  typeName: "token string",
  active: "bool",
  instanceable: "bool",
  permission: "Permission",
  apiSchemas: "TokenListOp StringListOp",
  references: "ReferenceListOp",
  payload: "PayloadListOp Payload",
  inheritPaths: "PathListOp",
  specializes: "PathListOp",
  variantSetNames: "StringListOp TokenListOp",
  variantSelection: "VariantSelectionMap",
  relocates: "Relocates",
  primOrder: "token[]",
  propertyOrder: "token[]",
  clips: "dictionary",
  clipSets: "StringListOp TokenListOp",
  custom: "bool",
  variability: "Variability",
  timeSamples: "TimeSamples",
  spline: "Spline",
  connectionPaths: "PathListOp",
  targetPaths: "PathListOp",
};
const ALLOWED_TYPES = new Map(Object.entries(FIELD_TYPES).map(([field, types]) => [field, types.split(" ")]));
const DEFERRED_FIELDS = new Set(["default", "timeSamples", "spline"]);
/** These list a spec's children, which our specs hold directly. */
const CHILD_FIELDS = new Set([
  "primChildren",
  "properties",
  "variantSetChildren",
  "variantChildren",
  "connectionChildren",
  "targetChildren",
]);

export function readUsdc(
  bytes: Uint8Array,
  identifier: string,
  limits: Limits = DEFAULT_LIMITS,
  outer?: MemoryBudget,
): Layer {
  return new LayerBuilder(new Crate(bytes, new MemoryBudget(identifier, limits, outer))).build();
}

class LayerBuilder {
  private readonly layer: Layer;
  private readonly values: ValueReader;
  /** By field index. Specs share fields, and so share these. */
  private readonly fieldValues: readonly unknown[];
  /** What a spec pays for each field. Walking a shared value costs as much each time as the first. */
  private readonly fieldCosts: readonly number[];
  private readonly pending: [path: number, prim: PrimSpec, depth: number][] = [];

  constructor(private readonly crate: Crate) {
    this.layer = new Layer(crate.budget.file);
    this.values = new ValueReader(crate);
    this.fieldValues = crate.fields.map(({ name, rep }) => this.fieldValue(name, rep));
    this.fieldCosts = crate.fields.map(({ rep }) => CRATE_COSTS.fieldOfSpec + this.values.costOf(rep));
  }

  build(): Layer {
    const { crate, layer, pending } = this;
    pending.push([crate.paths.root, layer.pseudoRoot, 0]);
    for (let next = pending.pop(); next; next = pending.pop()) this.fillPrim(...next);
    return layer;
  }

  private fieldValue(name: string, rep: ValueRep): unknown {
    if (rep.isArrayEdit && name !== "default") return undefined;
    const isAllowed = ALLOWED_TYPES.get(name)?.includes(typeNameOf(rep));
    if (!(isAllowed ?? (name === "default" || !isOnlyForItsField(rep)))) return undefined;
    const { values } = this;
    const value = DEFERRED_FIELDS.has(name)
      ? new Deferred(() => (name === "default" ? values.readOpinion(rep) : values.read(rep)))
      : values.read(rep);
    return name === "typeName" && value === ANY_TYPE ? undefined : value;
  }

  private fillPrim(path: number, prim: PrimSpec, depth: number): void {
    this.crate.budget.check("depth", depth);
    this.crate.budget.spend(prim.path.length);
    const lists = this.readFields(path, prim);
    const children = this.crate.paths.childrenOf(path);
    // Taking each child once means that a damaged list can't multiply the work.
    const take = (element: string, use: (child: number) => void) => {
      this.crate.budget.spend(element.length);
      const child = children.get(element);
      if (child !== undefined && children.delete(element)) use(child);
    };

    for (const name of lists?.get("primChildren") ?? []) {
      take(name, (child) => this.pending.push([child, prim.ensureChild(name), depth + 1]));
    }
    for (const name of lists?.get("properties") ?? []) {
      take(`.${name}`, (child) => this.fillProperty(child, prim, name));
    }
    for (const set of lists?.get("variantSetChildren") ?? []) {
      this.crate.budget.spend(CRATE_COSTS.spec);
      prim.ensureVariantSet(set);
      take(`{${set}=}`, (setPath) => {
        for (const name of this.readFields(setPath)?.get("variantChildren") ?? []) {
          take(`{${set}=${name}}`, (child) =>
            this.pending.push([child, prim.ensureVariant(set, name), depth + 1]),
          );
        }
      });
    }
  }

  private fillProperty(path: number, prim: PrimSpec, name: string): void {
    const type = this.crate.specTypes[path];
    if (type !== ATTRIBUTE && type !== RELATIONSHIP) return;
    this.readFields(path, prim.ensureProperty(name, type === ATTRIBUTE ? "attribute" : "relationship"));
  }

  /** Sets a spec's fields, and returns its lists of children. */
  private readFields(path: number, spec?: Spec): Map<string, readonly string[]> | undefined {
    const { file, fields, fieldSets, specFieldSets } = this.crate;
    let lists: Map<string, readonly string[]> | undefined;
    for (let at = specFieldSets[path]; at !== undefined && fieldSets[at] !== END_OF_SET; at++) {
      const index = file.item(fieldSets, at, "field");
      const { name } = file.item(fields, index, "field");
      file.budget.spend(this.fieldCosts[index] ?? 0);
      const value = this.fieldValues[index];
      if (CHILD_FIELDS.has(name)) lists = (lists ?? new Map()).set(name, asStrings(value) ?? []);
      else if (value !== undefined) spec?.set(name, value);
    }
    return lists;
  }
}
