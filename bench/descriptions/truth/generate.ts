import type { Random } from "./random.ts";
import {
  type Arrangement,
  COLOURS,
  type Colour,
  type Motion,
  plus,
  type Shape,
  type Solid,
  type Thing,
  turned,
  type Vector,
  type World,
} from "./world.ts";

const SHAPES: Readonly<Record<string, Shape>> = {
  ball: "sphere",
  melon: "sphere",
  balloon: "sphere",
  globe: "sphere",
  bottle: "cylinder",
  candle: "cylinder",
  drum: "cylinder",
  jar: "cylinder",
  vase: "cylinder",
  bucket: "cylinder",
  book: "box",
  brick: "box",
  suitcase: "box",
  radio: "box",
  toaster: "box",
  carton: "box",
  basket: "box",
  clock: "box",
};
export const SMALL_NOUNS = Object.keys(SHAPES);
export const NOUNS = [...SMALL_NOUNS, "table", "crate", "pebble", "floor", "wall"];

/** Each group of things has a square of the ground to itself, this wide. */
const CELL = 3.6;
const count = (length: number) => Array.from({ length }, (_, i) => i);
const box = (size: Vector, offset: Vector): Solid => ({ shape: "box", size, offset });

function plain(noun: string | undefined, shape: Shape, size: Vector, colour: Colour): Thing {
  return {
    noun,
    size,
    colour,
    at: [0, 0, 0],
    yaw: 0,
    solids: [{ shape, size, offset: [0, size[1] / 2, 0] }],
  };
}

interface Group {
  readonly things: readonly Thing[];
  readonly pattern?: Omit<Arrangement, "members">;
}

function groupMakers(random: Random, seconds: number) {
  const nouns = random.shuffled(SMALL_NOUNS);
  const colour = () => random.pick(Object.keys(COLOURS) as Colour[]);
  function small(at: Vector, shapes: readonly Shape[] = ["box", "sphere", "cylinder"]): Thing {
    const index = nouns.findIndex((noun) => shapes.includes(SHAPES[noun] ?? "box"));
    const [noun] = index < 0 ? [] : nouns.splice(index, 1);
    const shape = SHAPES[noun ?? ""] ?? shapes[0] ?? "box";
    const [wide, tall] = [random.between(0.14, 0.3), random.between(0.12, 0.4)];
    const size: Vector = [
      wide,
      shape === "sphere" ? wide : tall,
      shape === "box" ? wide * random.between(0.5, 0.8) : wide,
    ];
    const thing = { ...plain(random.chance(0.12) ? undefined : noun, shape, size, colour()), at };
    return shape === "box" && random.chance(0.3) ? { ...thing, accent: colour() } : thing;
  }
  /** Copies of one thing, of which one may be missing or hidden, and one of another colour. */
  function copies(
    kind: Arrangement["kind"],
    model: Thing,
    places: Vector[],
    counts?: [number, number],
  ): Group {
    const odd = places.length > 3 && random.chance(0.4) ? random.integer(0, places.length - 1) : -1;
    const gap = kind !== "stack" && places.length > 5 && random.chance(0.3) ? 1 : -1;
    const things = places.map((at, i) => ({
      ...model,
      at,
      colour: i === odd ? colour() : model.colour,
      isHidden: i === gap,
    }));
    const pattern = { kind, gaps: gap < 0 ? 0 : 1, ...(counts && { counts }) };
    return { things: random.chance(0.5) ? things : things.filter(({ isHidden }) => !isHidden), pattern };
  }
  function motion(kind: Motion["kind"], earliest: number, latest: number): Motion {
    const from = random.integer(2 * earliest, 2 * (latest - 2)) / 2;
    const isSudden = kind === "appear" || kind === "vanish";
    const amount =
      kind === "turn" ? random.pick([45, 90, 120]) : kind === "grow" ? 2 : random.between(0.5, 1);
    return { kind, from, to: isSudden ? from : from + random.pick([1, 1.5, 2]), amount };
  }
  const ORIGIN: Vector = [0, 0, 0];
  return {
    table(): Group {
      const size: Vector = [random.between(1.3, 1.8), random.between(0.65, 0.9), random.between(0.7, 1)];
      const [w, h, d] = size;
      const legs = count(4).map((i) =>
        box(
          [0.06, h - 0.05, 0.06],
          [(i % 2 ? 1 : -1) * (w / 2 - 0.05), (h - 0.05) / 2, (i < 2 ? 1 : -1) * (d / 2 - 0.05)],
        ),
      );
      const table = {
        ...plain("table", "box", size, colour()),
        solids: [box([w, 0.05, d], [0, h - 0.025, 0]), ...legs],
      };
      const upon = count(random.integer(1, 3)).map((i) =>
        small([0.42 * (i - 1), h, random.between(-0.1, 0.1)]),
      );
      const below = random.chance(0.6) ? [small([0.1, 0, 0])] : [];
      return {
        things: [table, ...upon, ...below, ...(random.chance(0.3) ? [small([0.42, h + 0.9, 0])] : [])],
      };
    },
    crate(): Group {
      const [w, h, t] = [random.between(0.55, 0.8), random.between(0.45, 0.6), 0.03];
      const sides = [-1, 1].flatMap((sign) => [
        box([t, h, w], [(sign * (w - t)) / 2, h / 2, 0]),
        box([w, h, t], [0, h / 2, (sign * (w - t)) / 2]),
      ]);
      const solids = [box([w, t, w], [0, t / 2, 0]), ...sides];
      const crate = { ...plain("crate", "box", [w, h, w], colour()), solids, isHollow: true };
      return {
        things: [crate, small([0, t, 0]), ...(random.chance(0.5) ? [small([w / 2 + 0.2, 0, 0])] : [])],
      };
    },
    row(): Group {
      const length = random.integer(2, 7);
      const row = copies(
        "row",
        small(ORIGIN),
        count(length).map((i) => [0.42 * (i - (length - 1) / 2), 0, 0]),
      );
      if (seconds < 30) return row;
      // On a long timeline the row rises: all together, or on the longest one after another.
      const rise = (from: number): Motion => ({ kind: "rise", from, to: from + 1.5, amount: 0.6 });
      const things = row.things.map((thing, i) =>
        thing.isHidden ? thing : { ...thing, motions: [rise(seconds / 2 + (seconds > 30 ? 2 * i : 0))] },
      );
      return { ...row, things };
    },
    grid(): Group {
      const [rows, columns] = [random.integer(2, 4), random.integer(3, 5)];
      const places = count(rows * columns).map(
        (i): Vector => [
          0.45 * ((i % columns) - (columns - 1) / 2),
          0,
          0.5 * (Math.floor(i / columns) - (rows - 1) / 2),
        ],
      );
      return copies("grid", small(ORIGIN), places, [rows, columns]);
    },
    ring(): Group {
      const length = random.integer(5, 10);
      return copies(
        "ring",
        small(ORIGIN),
        count(length).map((i) => turned([0.9, 0, 0], (360 * i) / length)),
      );
    },
    stack(): Group {
      const model = small(ORIGIN, ["box", "cylinder"]);
      return copies(
        "stack",
        model,
        count(random.integer(3, 5)).map((i) => [0, i * model.size[1], 0]),
      );
    },
    neighbours: (): Group => ({ things: [small([-0.17, 0, 0]), small([0.17, 0, 0])] }),
    hidden: (): Group => ({ things: [small([-0.5, 0, 0]), { ...small([0.5, 0, 0]), isHidden: true }] }),
    props(): Group {
      const model = plain("pebble", "box", [0.05, 0.03, 0.04], "grey");
      const things = random
        .shuffled(count(900))
        .slice(0, random.integer(60, 320))
        .map((i): Thing => {
          const along = (step: number) => 0.085 * (step - 14.5) + random.between(-0.015, 0.015);
          return { ...model, at: [along(i % 30), 0, along(Math.floor(i / 30))] };
        });
      return { things, pattern: { kind: "scatter", gaps: 0 } };
    },
    mover(): Group {
      const kind = random.pick(["rise", "fall", "slide", "turn", "grow", "appear", "vanish"] as const);
      const first = motion(kind, 1, seconds / 2 - 1);
      const isAgain = kind !== "vanish" && random.chance(0.4);
      const motions = isAgain
        ? [first, motion(random.pick(["rise", "slide"]), seconds / 2 + 1, seconds - 1)]
        : [first];
      const at: Vector = [-0.8, kind === "fall" ? first.amount : 0, 0];
      return { things: [{ ...small(at, kind === "turn" ? ["box"] : undefined), motions }] };
    },
  };
}

function setting(random: Random): Thing[] {
  if (random.chance(0.4)) return [];
  const [w, d, isNamed] = [3 * CELL + 2, 2 * CELL + 2, random.chance(0.7)];
  const slab = (noun: string, size: Vector, at: Vector, colour: Colour): Thing => ({
    ...plain(isNamed ? noun : undefined, "box", size, colour),
    at,
    isSetting: true,
  });
  const walls = [
    slab("wall", [w, 2.8, 0.1], [0, 0, -d / 2 + 0.05], "white"),
    slab("wall", [0.1, 2.8, d - 0.1], [-w / 2 + 0.05, 0, 0.05], "white"),
    slab("wall", [0.1, 2.8, d - 0.1], [w / 2 - 0.05, 0, 0.05], "white"),
  ];
  return [slab("floor", [w, 0.1, d], [0, -0.1, 0], "grey"), ...walls.slice(0, random.pick([0, 0, 1, 2, 3]))];
}

export function generateWorld(random: Random): World {
  const seconds = random.pick([0, 10, 10, 30, 120]);
  const makers = groupMakers(random, seconds);
  const still = random.shuffled([
    "table",
    "crate",
    "row",
    "grid",
    "ring",
    "stack",
    "neighbours",
    "hidden",
  ] as const);
  const groups = [
    ...still.slice(0, random.integer(1, 3)).map((name) => makers[name]()),
    ...count(seconds > 0 ? random.integer(1, 2) : 0).map(makers.mover),
    ...(random.chance(0.15) ? [makers.props()] : []),
  ];
  const cells = random.shuffled(count(6));
  const layoutYaw = random.pick([0, 0, 0, 90, 180, random.between(0, 360)]);
  const moved = (thing: Thing, yaw: number, by: Vector): Thing => ({
    ...thing,
    at: turned(plus(turned(thing.at, yaw), by), layoutYaw),
    yaw: thing.yaw + yaw + layoutYaw,
  });
  const placed = groups.map(({ things, pattern }, i) => {
    const [cell = 0, yaw] = [cells[i], random.pick([0, 0, 90, random.between(0, 360)])];
    const by: Vector = [CELL * ((cell % 3) - 1), 0, CELL * (Math.floor(cell / 3) - 0.5)];
    return { pattern, members: things.map((thing) => moved(thing, yaw, by)) };
  });
  return {
    seconds,
    things: [
      ...setting(random).map((each) => moved(each, 0, [0, 0, 0])),
      ...placed.flatMap(({ members }) => members),
    ],
    arrangements: placed.flatMap(({ pattern, members }) => (pattern ? [{ ...pattern, members }] : [])),
  };
}
