import type { SurfaceInput } from "../inputs/types.ts";
import { type Component, componentAt, isSameSource, type Signal, type Source } from "./signal.ts";

/** How one component reads a texel or a primvar. A constant has no channel. */
interface Tap {
  readonly channel?: number;
  readonly scale: number;
  readonly bias: number;
}

/** A sum of several channels goes to the heaviest, which is exact where they are equal. */
function tapOf({ value, variation }: Component, source: Source): Tap {
  if (!variation || !isSameSource(variation.source, source)) return { scale: 0, bias: value };
  const sizes = variation.weights.map(Math.abs);
  const scale = variation.weights.reduce((sum, weight) => sum + weight);
  return { channel: sizes.indexOf(Math.max(...sizes)), scale, bias: variation.bias };
}

/**
 * A texture has one scale and bias for each channel. So constants take a spare channel, as do the
 * components of a grey image that is tinted. Undefined if two components need one channel differently.
 */
function assignChannels(taps: readonly Tap[], isGrey: boolean) {
  const slots: (Tap | undefined)[] = [undefined, undefined, undefined, undefined];
  const claim = (tap: Tap, channel: number) => {
    slots[channel] ??= tap;
    return slots[channel].scale === tap.scale && slots[channel].bias === tap.bias;
  };
  const own = taps.map((tap) =>
    tap.channel !== undefined && claim(tap, tap.channel) ? tap.channel : undefined,
  );
  const channels = taps.map((tap, i) => {
    const mayMove = tap.channel === undefined || isGrey;
    return own[i] ?? (mayMove ? slots.findIndex((_, channel) => claim(tap, channel)) : -1);
  });
  if (channels.includes(-1)) return undefined;
  return { channels, scale: slots.map((tap) => tap?.scale ?? 1), bias: slots.map((tap) => tap?.bias ?? 0) };
}

/** The nearest that a surface's input of `size` components can come to a signal. */
export function toSurfaceInput(signal: Signal, size: number, onLoss: () => void): SurfaceInput {
  const components = Array.from({ length: size }, (_, i) => componentAt(signal, i));
  const value = components.map((component) => component.value);
  const [source, ...others] = components.flatMap(({ variation }) => variation?.source ?? []);
  if (!source) return { value };
  if (others.some((other) => !isSameSource(source, other))) onLoss();
  const taps = components.map((component) => tapOf(component, source));
  if ("primvar" in source) {
    const isPlain = ({ channel, scale, bias }: Tap, i: number) =>
      (channel === i || channel === 0) && scale === 1 && bias === 0;
    if (!taps.every(isPlain)) onLoss();
    return { value, primvar: source.primvar };
  }
  const assigned = assignChannels(taps, source.isGrey);
  if (assigned) return { value, texture: { ...source.image, ...assigned } };
  onLoss();
  return { value };
}
