import type { Phrases } from "../../catalogues/phrases.ts";
import type { Features } from "./features/features.ts";

/** What is said besides the form, most telling first: as words to follow it, and as a sentence of its own. */
function detailsOf({ text, list }: Phrases, { supports, holes, profile, ends, plan, isSymmetric }: Features) {
  const details: { words?: string; sentence: string }[] = [];
  const add = (words: string) => details.push({ words, sentence: text("shape.is", { words }) });
  if (supports) add(text(`shape.on.${supports.kind}`, { count: supports.count }));
  if (holes) {
    const values = { count: holes.count, kind: holes.isLoop ? "loop" : "hole" };
    details.push({ words: text("shape.withHoles", values), sentence: text("shape.hasHoles", values) });
  }
  if (profile?.trend) add(text(`shape.trend.${profile.trend}`));
  if (ends) add(text(`shape.ends.${ends}`));
  if (profile?.stages.length) {
    const stages = list(profile.stages.map((stage) => text(`shape.stage.${stage}`)));
    details.push({ sentence: text("shape.stages", { stages }) });
  }
  if (plan) add(text("shape.plan", { plan }));
  if (isSymmetric) details.push({ sentence: text("shape.symmetric") });
  return details;
}

/** The phrase takes the form and one detail, and the sentences take the next two. */
export function wordsFor(phrases: Phrases, features: Features, colour: string | null) {
  const { text, grammar } = phrases;
  const details = detailsOf(phrases, features);
  const lead = details.find(({ words }) => words);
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
    phrase: form && lead?.words ? text("shape.detailed", { form, detail: lead.words }) : (form ?? null),
    sentences: details
      .filter((detail) => detail !== lead)
      .slice(0, 2)
      .map(({ sentence }) => sentence),
  };
}
