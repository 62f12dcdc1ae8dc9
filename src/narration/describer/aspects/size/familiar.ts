import type { Proportions } from "./proportions.ts";

/** In metres: standard sizes where there are any, else usual ones. */
const FAMILIAR = {
  tall: [
    ["size.like.egg", 0.057],
    ["size.like.mug", 0.095],
    ["size.like.can", 0.12],
    ["size.like.phone", 0.15],
    ["size.like.wineBottle", 0.3],
    ["size.like.seat", 0.45],
    ["size.like.table", 0.75],
    ["size.like.worktop", 0.92],
    ["size.like.adult", 1.7],
    ["size.like.door", 2.05],
    ["size.like.ceiling", 2.5],
    ["size.like.doubleDecker", 4.4],
    ["size.like.house", 8],
    ["size.like.tenStoreys", 32],
    ["size.like.eiffelTower", 330],
  ],
  long: [
    ["size.like.rice", 0.006],
    ["size.like.paperClip", 0.03],
    ["size.like.bankCard", 0.086],
    ["size.like.pen", 0.14],
    ["size.like.hand", 0.185],
    ["size.like.paper", 0.29],
    ["size.like.keyboard", 0.44],
    ["size.like.arm", 0.7],
    ["size.like.guitar", 1],
    ["size.like.bed", 2],
    ["size.like.car", 4.4],
    ["size.like.bus", 12],
    ["size.like.tennisCourt", 23.8],
    ["size.like.pool", 50],
    ["size.like.pitch", 105],
  ],
  wide: [
    ["size.like.pea", 0.008],
    ["size.like.coin", 0.023],
    ["size.like.golfBall", 0.043],
    ["size.like.tennisBall", 0.067],
    ["size.like.disc", 0.12],
    ["size.like.football", 0.22],
    ["size.like.record", 0.3],
    ["size.like.bicycleWheel", 0.68],
    ["size.like.doorway", 0.85],
    ["size.like.doubleBed", 1.4],
    ["size.like.armSpan", 1.75],
  ],
} as const;

/** A comparison may be out by this factor. */
const NEAR = 1.12;

/** The phrase for the familiar object that is nearest in size, if any is near. */
export function familiarThing(way: Proportions["greatest"]["way"], metres: number) {
  const [nearest] = FAMILIAR[way]
    .map((object) => ({ key: object[0], factor: Math.max(object[1] / metres, metres / object[1]) }))
    .filter(({ factor }) => factor <= NEAR)
    .sort((a, b) => a.factor - b.factor);
  return nearest?.key;
}
