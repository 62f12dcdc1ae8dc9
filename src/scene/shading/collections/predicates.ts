import { asString, type Prim } from "../../../usd/index.ts";
import { inherited } from "../../traversal/inherited.ts";
import { both, compile, either, type Grammar, type PrimTest } from "./boolean-grammar.ts";
import { globMatcher } from "./glob.ts";

const GRAMMAR: Grammar = {
  token: /(?:not|and|or)\b|\w+(?:\((?:[^()"']|"[^"]*"|'[^']*')*\)|:(?:[^\s()"']|"[^"]*"|'[^']*')+)?|\S/g,
  not: "not",
  operators: [
    ["or", either],
    ["and", both],
    ["", both],
  ],
};
const ARGUMENT = /(?:(\w+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,()]+))/g;

const BASE_KINDS = new Map([
  ["assembly", "group"],
  ["group", "model"],
  ["component", "model"],
]);

const kindOf = (prim: Prim) => asString(prim.metadata("kind"));
const isKind = (kind: string | undefined, wanted: string): boolean =>
  kind !== undefined && (kind === wanted || isKind(BASE_KINDS.get(kind), wanted));

/** A kind counts only below an unbroken line of groups. */
const isGroup = inherited(true, (prim, above) => above && isKind(kindOf(prim), "group"));
const isModel = (prim: Prim) => isKind(kindOf(prim), "model") && (!prim.parent || isGroup(prim.parent));

const isYes = (text: string | undefined) => /^(true$|[1-9y])/i.test(text ?? "");

type Predicate = (values: readonly string[], named: ReadonlyMap<string, string>) => PrimTest;

const flag =
  (test: PrimTest): Predicate =>
  (values, named) => {
    const wanted = isYes([...values, ...named.values(), "true"][0]);
    return (prim) => test(prim) === wanted;
  };

const PREDICATES = new Map(
  Object.entries<Predicate>({
    abstract: flag((prim) => prim.isAbstract),
    defined: flag((prim) => prim.isDefined),
    model: flag(isModel),
    group: flag(isGroup),
    kind: (kinds, named) => (prim) =>
      kinds.some((kind) => (isYes(named.get("strict")) ? kindOf(prim) === kind : isKind(kindOf(prim), kind))),
    specifier: (specifiers) => (prim) => specifiers.includes(prim.specifier),
    isa: (types, named) => (prim) =>
      types.some((type) => (isYes(named.get("strict")) ? prim.typeName === type : prim.isA(type))),
    hasAPI: (schemas, named) => (prim) =>
      prim.appliedSchemas.some((applied) => {
        const [schema = "", ...instance] = applied.split(":");
        const wanted = named.get("instanceName");
        return schemas.includes(schema) && (!wanted || wanted === instance.join(":"));
      }),
    variant: (_, named) => (prim) =>
      [...named].every(([set, glob]) =>
        globMatcher(glob)(prim.variantSets.find(({ name }) => name === set)?.selection ?? ""),
      ),
  }),
);

/** What stands between the braces of a path pattern, such as `isa:Mesh and not kind(component)`. */
export function compilePredicate(text: string): PrimTest | undefined {
  return compile(text, GRAMMAR, (call) => {
    const [, name = "", rest = ""] = /^(\w+):?(.*)$/s.exec(call) ?? [];
    const [values, named] = [[] as string[], new Map<string, string>()];
    for (const [, key, ...spellings] of rest.matchAll(ARGUMENT)) {
      if (key) named.set(key, spellings.join(""));
      else values.push(spellings.join(""));
    }
    return PREDICATES.get(name)?.(values, named);
  });
}
