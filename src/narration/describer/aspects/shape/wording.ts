import type { Phrases } from "../../catalogues/phrases.ts";
import type { Features } from "./features/features.ts";
import type { Form } from "./features/form.ts";
import type { Trend } from "./features/profile.ts";

interface Detail {
  /** The form, followed by this detail. */
  readonly words?: (form: string) => string;
  readonly sentence: string;
}

/** The trends that are told as something that a shape has, rather than is. */
const PARTS: readonly Trend[] = ["peaked", "headed", "domed", "stalked", "stemmed"];

/** The forms whose own words leave no room for a detail. */
const COMPLETE: readonly Form[] = ["base", "dish", "tray", "tube", "openBox", "vessel", "leaning"];

/** What is said besides the form, most telling first. */
function detailsOf({ text, list }: Phrases, features: Features): Detail[] {
  const { supports, appendage, prongs, holes, profile, ends, relief, plan } = features;
  const is = (what: string) => ({
    words: (form: string) => text("shape.being", { form, what }),
    sentence: text("shape.is", { what }),
  });
  const has = (what: string) => ({
    words: (form: string) => text("shape.having", { form, what }),
    sentence: text("shape.has", { what }),
  });
  const on = (what: string) => ({
    words: (form: string) => text("shape.standing", { form, what }),
    sentence: text("shape.stands", { what }),
  });
  const stages = list(profile?.stages.map((stage) => text(`shape.stage.${stage}`)) ?? []);
  const details = [
    supports && on(text(`shape.on.${supports.kind}`, { count: supports.count })),
    appendage && has(text(`shape.appendage.${appendage}`)),
    relief === "back" && has(text("shape.relief.back")),
    prongs && has(text("shape.prongs", prongs)),
    holes && has(text("shape.holes", { count: holes })),
    profile?.trend && (PARTS.includes(profile.trend) ? has : is)(text(`shape.trend.${profile.trend}`)),
    ends && is(text(`shape.ends.${ends}`)),
    (relief === "highEnd" || relief === "highMiddle") && is(text(`shape.relief.${relief}`)),
    stages && { sentence: text("shape.stages", { stages }) },
    plan && is(text("shape.plan", { plan })),
  ].filter((detail) => typeof detail === "object");
  return features.isSymmetric && details.length < 2
    ? [...details, { sentence: text("shape.symmetric") }]
    : details;
}

/** The phrase takes the form and one detail, and the sentences take the next two. */
export function wordsFor(phrases: Phrases, features: Features, colour: string | null) {
  const { text, grammar } = phrases;
  const details = detailsOf(phrases, features);
  const lead =
    features.form && COMPLETE.includes(features.form) ? undefined : details.find(({ words }) => words);
  const values = {
    colour: colour ?? "",
    isColoured: String(colour !== null),
    ...grammar.featuresOf(colour ?? "shape"),
  };
  if (features.figure) {
    const sentences = features.arms === "out" ? [text("shape.armsOut")] : [];
    return { phrase: text(`shape.figure.${features.figure}`, values), sentences };
  }
  const form = features.form
    ? text(`shape.form.${features.form}`, values)
    : lead && text("shape.form.any", values);
  return {
    phrase: form && lead?.words ? lead.words(form) : (form ?? null),
    sentences: details
      .filter((detail) => detail !== lead)
      .slice(0, 2)
      .map(({ sentence }) => sentence),
  };
}
