import type { TextureRead } from "../inputs/types.ts";

export type Image = Omit<TextureRead, "channels" | "scale" | "bias">;

/** What varies over a surface. An image that is read as one number is taken to be grey. */
export type Source = { readonly image: Image; readonly isGrey: boolean } | { readonly primvar: string };

/** A weighted sum of a source's channels, plus a bias. */
interface Variation {
  readonly source: Source;
  readonly weights: readonly number[];
  readonly bias: number;
}

export interface Component {
  /** The constant; or, with a variation, what stands in where its source can't be read. */
  readonly value: number;
  readonly variation?: Variation;
}

/** What flows along a connection. A single component stands for as many as are needed. */
export type Signal = readonly Component[];

const ZERO: Component = { value: 0 };

export function constant(...values: readonly number[]): Signal {
  return values.map((value) => ({ value }));
}

export function channelsOf(source: Source, standIn: readonly number[]): Signal {
  return standIn.map((value, channel) => ({
    value,
    variation: { source, weights: [0, 1, 2, 3].map((i) => Number(i === channel)), bias: 0 },
  }));
}

export function componentAt(signal: Signal, index: number): Component {
  return signal[signal.length === 1 ? 0 : index] ?? ZERO;
}

export function varies(signal: Signal): boolean {
  return signal.some(({ variation }) => variation);
}

export function isSameSource(a: Source, b: Source): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** Where only one source can be kept, a colour image shows the most, and a primvar the least. */
function rankOf({ source }: Variation): number {
  return "image" in source ? 2 - Number(source.isGrey) : 0;
}

function varying(value: number, variation: Variation): Component {
  return variation.weights.some((weight) => weight !== 0) ? { value, variation } : { value: variation.bias };
}

function affine({ value, variation }: Component, factor: number, offset: number): Component {
  if (!variation) return { value: value * factor + offset };
  const weights = variation.weights.map((weight) => weight * factor);
  return varying(value * factor + offset, { ...variation, weights, bias: variation.bias * factor + offset });
}

/** Folds arithmetic into weights and biases. Where that can't be exact, it calls `onLoss`. */
export class Arithmetic {
  constructor(private readonly onLoss: () => void) {}

  add(a: Signal, b: Signal): Signal {
    return zip(a, b, (x, y) => {
      const [first, second] = [x.variation, y.variation];
      if (first && second && isSameSource(first.source, second.source)) {
        const weights = first.weights.map((weight, i) => weight + (second.weights[i] ?? 0));
        return varying(x.value + y.value, { ...first, weights, bias: first.bias + second.bias });
      }
      const [kept, fixed] = this.keepOne(x, y);
      return affine(kept, 1, fixed);
    });
  }

  subtract(a: Signal, b: Signal): Signal {
    return this.add(a, this.multiply(b, constant(-1)));
  }

  multiply(a: Signal, b: Signal): Signal {
    return zip(a, b, (x, y) => affine(...this.keepOne(x, y), 0));
  }

  divide(a: Signal, b: Signal): Signal {
    const reciprocals = this.fix(b).map((divisor) => (divisor === 0 ? 0 : 1 / divisor));
    return this.multiply(a, constant(...reciprocals));
  }

  /** From `background` at an amount of 0 to `foreground` at 1. */
  mix(background: Signal, foreground: Signal, amount: Signal): Signal {
    if (!varies(amount) && amount.every(({ value }) => value === 0))
      return zip(background, foreground, (kept) => kept);
    if (!varies(amount) && amount.every(({ value }) => value === 1))
      return zip(foreground, background, (kept) => kept);
    return this.add(background, this.multiply(this.subtract(foreground, background), amount));
  }

  dot(signal: Signal, weights: readonly number[]): Signal {
    const terms = weights.map((weight, i) => [affine(componentAt(signal, i), weight, 0)]);
    return terms.reduce((sum: Signal, term) => this.add(sum, term), [ZERO]);
  }

  /** A function that isn't linear. It applies to constants, and what varies passes through. */
  curve(signal: Signal, apply: (value: number, index: number) => number): Signal {
    if (varies(signal)) this.onLoss();
    return signal.map((component, i) => ({ ...component, value: apply(component.value, i) }));
  }

  /** Plain numbers, for a parameter that can't vary. */
  fix(signal: Signal): number[] {
    if (varies(signal)) this.onLoss();
    return signal.map(({ value }) => value);
  }

  private keepOne(a: Component, b: Component): [kept: Component, fixed: number] {
    if (!a.variation || !b.variation) return a.variation ? [a, b.value] : [b, a.value];
    this.onLoss();
    return rankOf(a.variation) >= rankOf(b.variation) ? [a, b.value] : [b, a.value];
  }
}

function zip(a: Signal, b: Signal, combine: (a: Component, b: Component) => Component): Signal {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, i) => combine(componentAt(a, i), componentAt(b, i)));
}
