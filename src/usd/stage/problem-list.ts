import type { Diagnostic } from "../diagnostic.ts";

/** The most problems of one code. References can repeat one fault at a million paths. */
const MAX_OF_A_KIND = 1000;

/** A stage's problems, each once. */
export class ProblemList {
  private readonly listed = new Map<string, Diagnostic>();
  private readonly countOf = new Map<string, number>();
  private readonly assets = new Set<string | undefined>([undefined]);

  get all(): Diagnostic[] {
    return [...this.listed.values()];
  }

  add(diagnostic: Diagnostic): void {
    const { code, severity, layer, message, asset } = diagnostic;
    // An asset that is used many times has the same problem each time.
    const key = `${layer}\n${message}`;
    const count = this.countOf.get(code) ?? 0;
    if (this.listed.has(key)) this.listed.set(key, diagnostic);
    // Every file that could not be loaded is named, however late.
    else if (count < MAX_OF_A_KIND || !this.assets.has(asset)) {
      this.listed.set(key, diagnostic);
      this.countOf.set(code, count + 1);
      this.assets.add(asset);
    } else if (!this.listed.has(code)) {
      const more = `There are more than ${MAX_OF_A_KIND.toLocaleString("en")} problems of the kind “${code}”. The rest are not listed.`;
      this.listed.set(code, { code, severity, message: more });
    }
  }
}
