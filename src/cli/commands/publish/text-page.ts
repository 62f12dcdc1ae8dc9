import { createHash } from "node:crypto";
import { CREDIT_FIELDS, creditsOf } from "../../../narration/credits.ts";
import { type Cue, createDescriber, type Narration, type Text } from "../../../narration/index.ts";
import { type OutlineNode, outlineOf } from "../../../narration/outline/outline.ts";
import { readableName } from "../../../narration/readable-name.ts";
import { isVisible } from "../../../scene/index.ts";
import { isIncomplete, type Prim, type Stage } from "../../../usd/index.ts";
import { dirAttribute, escaped, PAGE_STYLE, words } from "../../site/html.ts";
import { policyTag } from "../../site/policy.ts";
import type { SiteWording } from "./wording.ts";

export const TEXT_PAGE = "text.html";

const STYLE_HASH = createHash("sha256").update(PAGE_STYLE).digest("base64");
const POLICY = `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; img-src 'self'; base-uri 'none'; form-action 'none'`;

const plain = (text: string) => words({ text, lang: null });
const note = (html: string) => `<p class="muted">${html}</p>`;

/** The outline and the transcript, as a page that needs no script and no other file. */
export async function textPage(stage: Stage, narration: Narration, wording: SiteWording): Promise<string> {
  // The catalogues hold no markup, and every value given to them is HTML already.
  const { text, lang, dir } = wording;
  const generator = createDescriber(stage, narration);
  const { start } = narration.timeline;
  const generated = (said: Text) => text("generated", { words: words(said) });

  const absent = (key: "noObjects" | "noCues") => text(isIncomplete(stage.diagnostics) ? "notLoaded" : key);

  function authoredLines(prim: Prim): string[] {
    const { details, captions, tags } = narration.words(prim);
    const description = narration.staticDescription(prim);
    // The scene's description already heads the page.
    const isSaid = !prim.parent?.parent && description?.text === narration.scene.description?.text;
    const allTags = tags.flatMap((taxonomy) => taxonomy.tags);
    const inherited = prim.parent?.parent
      ? narration.words(prim.parent).tags.flatMap((each) => each.tags)
      : [];
    const ownTags = allTags.filter((tag) => !inherited.includes(tag));
    return [
      ...(description && !isSaid ? [words(description)] : []),
      ...details.flatMap(({ purpose, label, description }) => {
        const name = label && description ? words(label) : plain(readableName(purpose));
        const said = description ?? label;
        return said ? text("detail", { name, words: words(said) }) : [];
      }),
      ...captions.flatMap(({ chain: [nearest] }) =>
        nearest?.from === prim.path ? text("caption", { words: words(nearest) }) : [],
      ),
      ...(ownTags.length > 0 ? [text("tags", { words: plain(ownTags.join(", ")) })] : []),
      ...prim.variantSets.flatMap(({ name, selection }) =>
        selection ? text("variant", { name: plain(name), words: plain(selection) }) : [],
      ),
    ];
  }

  async function about(prim: Prim): Promise<string> {
    const lines = authoredLines(prim).map((line) => `<p>${line}</p>`);
    if (!isVisible(prim, start)) lines.push(note(text("hidden")));
    return lines.join("") + note(generated(await generator.describe(prim, start, { motion: false })));
  }

  async function list(nodes: readonly OutlineNode[]): Promise<string> {
    let items = "";
    for (const { prim, group, children } of nodes) {
      const name = words(group?.name ?? narration.label(prim), "strong");
      items += `<li>${name}${group ? "" : await about(prim)}${await list(children)}</li>\n`;
    }
    return items && `\n<ul>\n${items}</ul>`;
  }

  const seconds = new Intl.NumberFormat(lang, { minimumIntegerDigits: 2, minimumFractionDigits: 1 });
  function row(cue: Cue): string {
    const tenths = Math.round(cue.start * 10);
    const time = `${Math.floor(tenths / 600)}:${seconds.format((tenths % 600) / 10)}`;
    const said = cue.generated ? generated(cue) : words(cue);
    return `<tr><th scope="row">${time}</th><td>${words(cue.speaker)}</td><td>${said}</td></tr>\n`;
  }

  const { label, description } = narration.scene;
  const credits = creditsOf(stage);
  const creditLines = CREDIT_FIELDS.flatMap((field) =>
    credits[field] ? note(text("credit", { field, words: plain(credits[field]) })) : [],
  );
  const rows = [...narration.cues, ...generator.cues()].map(row).join("");
  const columns = (["time", "speaker", "words"] as const).map((key) => `<th scope="col">${text(key)}</th>`);
  const table = `<table aria-labelledby="transcript">\n<thead><tr>${columns.join("")}</tr></thead>\n<tbody>\n${rows}</tbody>\n</table>`;
  const outline = await list(outlineOf(stage, narration, generator.objectIndex).root.children);
  return `<!doctype html>
<html lang="${lang}"${dirAttribute(dir)}>
<head>
<meta charset="utf-8">
${policyTag(POLICY)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text("title", { scene: escaped(label.text) })}</title>
<link rel="icon" href="icon.svg">
<style>${PAGE_STYLE}</style>
</head>
<body>
<main>
${note(text("kind"))}
${words(label, "h1")}
${description ? `<p>${words(description)}</p>` : ""}
${note(generated(await generator.overview(start, { motion: false })))}
${creditLines.join("")}<nav><a href="#outline">${text("outline")}</a> <a href="#transcript">${text("transcript")}</a> <a href="index.html">${text("openViewer")}</a></nav>
<h2 id="outline">${text("outline")}</h2>
${outline || `<p>${absent("noObjects")}</p>`}
<h2 id="transcript">${text("transcript")}</h2>
${rows ? table : `<p>${absent("noCues")}</p>`}
</main>
</body>
</html>
`;
}
