import type { Relation } from "../../../i18n/question-words.ts";
import { anyThing, hasHead, isDefinite, qualityOf, takeNounPhrase } from "./noun-phrase.ts";
import { detailOf, kindOf } from "./tokens.ts";
import type { Condition, NounPhrase, Token } from "./types.ts";

/** A condition that follows a noun. Only the whole question tells whether it narrows that noun or is what is asked. */
interface Trailing {
  readonly condition: Condition;
  readonly owner: NounPhrase;
  readonly isAfterVerb: boolean;
}

/** Reads what is left of a question once its time is taken out: the subjects, and what is said of them. */
export class Clause {
  subjects: NounPhrase[] = [anyThing()];
  readonly trailing: Trailing[] = [];
  /** It has "there is", or "has" with its object as the subject. */
  isExistential = false;
  hasSubject = false;
  hasAlternatives = false;
  /** A preposition without its noun: "What is the cup on?" */
  stranded: Relation | undefined;
  /** It ends in "do". */
  asksAction = false;
  /** The first token that fitted nowhere. */
  misfit: Token | undefined;

  /** The noun that a preposition would be about. */
  #last: NounPhrase | undefined;
  #isAfterVerb = false;
  #isNegated = false;
  #isJoining = false;
  /** A word, and not only a comma, has joined two nouns. */
  #isLinked = false;
  /** The words that ask came after the subject, as in "The table has how many legs?" */
  #isAskedLate = false;

  constructor(
    private readonly tokens: Token[],
    private readonly isHeadFirst: boolean,
    private readonly isOpen: boolean,
  ) {
    while (tokens.length > 0 && !this.misfit) this.#step();
    if (this.#isNegated) this.misfit ??= { meaning: "not", text: "", typed: "" };
  }

  get subject(): NounPhrase {
    return this.subjects.at(-1) as NounPhrase;
  }

  #add(condition: Condition, owner = this.subject): void {
    if (this.#isNegated) condition.isNegated = true;
    [this.#isNegated, this.#isJoining] = [false, false];
    this.trailing.push({ condition, owner, isAfterVerb: this.#isAfterVerb });
  }

  #next(...meanings: string[]): boolean {
    return meanings.includes(this.tokens[0]?.meaning ?? "") && this.tokens.shift() !== undefined;
  }

  /** The noun after a preposition, with the adjectives that follow it in such a language. */
  #object(): NounPhrase | undefined {
    const phrase = takeNounPhrase(this.tokens);
    while (phrase && this.isHeadFirst && /^(colour|shade|finish|shape)$/.test(kindOf(this.tokens[0])))
      phrase.conditions.push(qualityOf(this.tokens.shift()) as Condition);
    return phrase;
  }

  #verb(): void {
    this.#isAfterVerb ||= this.hasSubject;
    this.#last = undefined;
    this.#dropEchoedPronoun();
  }

  /** French repeats its subject after the verb: "La table est-elle…" */
  #dropEchoedPronoun(): void {
    if (this.isHeadFirst && this.hasSubject && isDefinite(this.subject)) this.#next("it");
  }

  #step() {
    const { tokens } = this;
    this.#isLinked ||= this.hasSubject && /^(to|and|or|than)$/.test(tokens[0]?.meaning ?? "");
    const token = tokens[0] as Token;
    const isAdjective = qualityOf(token) !== undefined && this.hasSubject && !this.#isJoining;
    const isPostposed = this.isHeadFirst && token.meaning === "the" && /more|less/.test(kindOf(tokens[1]));
    if (isPostposed && this.hasSubject) return void tokens.shift();
    const phrase = isAdjective || token.meaning === "not" ? undefined : takeNounPhrase(tokens);
    if (phrase) return this.#nounPhrase(phrase, token);
    tokens.shift();
    const quality = qualityOf(token);
    if (quality) return this.#quality(quality);
    if (kindOf(token) === "relation") return this.#relation(detailOf(token));
    if (kindOf(token) === "ask") {
      // One question at a time: the subject of a second would be taken for the first's.
      if (this.#isJoining && this.#isLinked) this.misfit = token;
      this.#isAskedLate = this.hasSubject;
      this.#last = undefined;
      return;
    }
    switch (token.meaning) {
      case "there":
        this.isExistential = true;
        return this.#verb();
      case "do":
        this.asksAction = this.hasSubject && tokens.length === 0;
        return this.#verb();
      case "be":
        return this.#verb();
      case "not":
        this.#isNegated = !this.#isNegated;
        return;
      case "or":
      case "and":
      case "than":
        this.hasAlternatives ||= token.meaning === "or";
        this.#isJoining = this.hasSubject;
        return;
      case "comma":
      case "to":
        this.#isJoining = this.hasSubject;
        return;
      case "of":
        return this.#of();
      case "with":
        return this.#link("having", token);
      case "have":
        return this.#have(token);
      case "that":
      case "whether":
      case "same":
      case "amount:more":
      case "amount:fewer":
      case "possessive":
        return;
      default:
        this.misfit = token;
    }
  }

  #nounPhrase(phrase: NounPhrase, first: Token): void {
    const { subject } = this;
    // "What room is this?"
    if (subject.refersTo === "scene" && phrase.refersTo === "selection") return;
    const isPronoun =
      this.isHeadFirst &&
      !this.#isLinked &&
      subject.refersTo === "selection" &&
      isDefinite(phrase) &&
      hasHead(phrase);
    if (!this.hasSubject || isPronoun || (!hasHead(subject) && hasHead(phrase))) {
      // "Which is taller, the lamp…" and "Is it blue, the vase?" name their subject last.
      const conditions = [...subject.conditions, ...phrase.conditions];
      const determiner = subject.determiner === "all" ? "all" : (phrase.determiner ?? subject.determiner);
      Object.assign(subject, { refersTo: undefined }, phrase, { conditions, determiner });
      [this.hasSubject, this.#isJoining, this.#last] = [true, false, subject];
    } else if (!hasHead(phrase) && !(this.#isJoining && isDefinite(phrase) && this.trailing.length === 0)) {
      for (const condition of phrase.conditions) {
        if (condition.kind === "rank") this.#rank(condition);
        else this.#add(condition);
      }
    } else if (this.#isJoining) {
      // "The red cup and the blue one".
      if (!hasHead(phrase)) phrase.words = subject.words;
      this.subjects.push(phrase);
      [this.#isJoining, this.#last] = [false, phrase];
    } else if (phrase.determiner || this.#isAfterVerb || first.meaning === "word") {
      this.#add({ kind: "is", other: phrase });
    } else this.misfit = first;
    const rank = phrase.conditions.find((each) => each.kind === "rank");
    if (rank && subject.conditions.includes(rank)) this.#completeRank(rank);
  }

  #quality(quality: Condition) {
    if (quality.kind === "rank") return this.#rank(quality);
    const isPlace = quality.kind === "side";
    // "In the middle of the table" and "at the back of the scene".
    if (isPlace && this.tokens[0]?.meaning === "of" && this.tokens[2]?.meaning === "scene")
      this.tokens.splice(0, 3);
    if (quality.kind === "action") this.#verb();
    this.#add(quality, isPlace && this.isOpen ? this.#last : undefined);
  }

  #rank(rank: Condition & { kind: "rank" }): void {
    this.#dropEchoedPronoun();
    this.#completeRank(rank);
    this.#add(rank);
  }

  #completeRank(rank: Condition & { kind: "rank" }): void {
    const skipped = this.tokens.findIndex(({ meaning }) => meaning !== "be" && meaning !== "thing");
    const link = this.tokens[skipped]?.meaning ?? "";
    if (rank.scale === "distance" && ["to", "of", "have"].includes(link)) {
      this.tokens.splice(0, skipped + 1);
      rank.from = this.#object();
    }
    // "Nearest the vase" has no "to", but "Which is nearer, the vase or the clock?" offers a choice.
    const isOrigin =
      /^(the|it|me)$/.test(this.tokens[0]?.meaning ?? "") &&
      !this.tokens.some(({ meaning }) => meaning === "or");
    if (rank.scale === "distance" && !rank.from && isOrigin) rank.from = this.#object();
    if (this.#next("than")) rank.than = this.#object();
  }

  #relation(value: Relation): void {
    const first = this.#object();
    if (!first) {
      this.stranded = value;
      return;
    }
    if (first.refersTo === "scene" && (value === "in" || value === "on")) return;
    if (first.refersTo === "animation" && value === "in") return;
    const second = value === "between" && this.#next("and") ? this.#object() : undefined;
    this.#add({ kind: "relation", value, others: second ? [first, second] : [first] }, this.#last);
    this.#last = second ?? first;
  }

  #of(): void {
    // "The colour of the vase" and "how many of the cups" have had no subject yet.
    if (this.#last && (hasHead(this.#last) || this.#last.isPart || this.#last !== this.subject))
      this.#link("partOf");
  }

  #link(kind: "partOf" | "having", token?: Token): void {
    const [owner, other] = [this.#last ?? this.subject, this.#object()];
    if (!other) this.misfit = token;
    else if (other.refersTo !== "scene") {
      // "The roof of the house" is one name, and so is never what is asked.
      if (kind === "partOf" && !this.#isNegated) owner.conditions.push({ kind, other });
      else this.#add({ kind, other }, owner);
      if (kind === "having") this.#last = other;
    }
  }

  #have(token: Token) {
    if (!this.hasSubject && !this.isOpen) return;
    const previous = this.trailing.at(-1)?.condition;
    this.#verb();
    // "How many legs does the table have?"
    if (previous?.kind === "is" && this.tokens.length === 0) {
      previous.kind = "partOf";
      if (previous.other.refersTo === "scene") this.trailing.pop();
      return;
    }
    while (kindOf(this.tokens[0]) === "ask") {
      this.tokens.shift();
      this.#isAskedLate = this.hasSubject;
    }
    if (this.isHeadFirst) this.#next("of");
    const other = this.#object();
    if (!other) {
      // "What does the table have?"
      if (this.hasSubject && isDefinite(this.subject) && this.tokens.length === 0) this.#invert(anyThing());
      return;
    }
    if (isDefinite(this.subject) && (this.#isAskedLate || !this.isOpen)) return this.#invert(other);
    if (!this.hasSubject && isDefinite(other)) return this.#nounPhrase(other, token);
    // "Combien de pieds a la table ?"
    const kind = isDefinite(other) ? "partOf" : "having";
    if (other.refersTo !== "scene") this.#add({ kind, other });
  }

  /** "The table has legs" is about legs, as "the legs of the table" is. */
  #invert(part: NounPhrase): void {
    const whole = this.subject;
    for (const { condition, owner } of this.trailing.splice(0)) owner.conditions.push(condition);
    if (whole.refersTo !== "scene") part.conditions.push({ kind: "partOf", other: whole });
    [this.subjects, this.isExistential, this.#last] = [[part], true, part];
  }
}
