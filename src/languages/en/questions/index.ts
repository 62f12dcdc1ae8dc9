export { default as words } from "./words.ts";

const IS = "{who} {count, plural, one {is} other {are}}";
const RELATION = `{relation, select, on {On} in {In} under {Under} above {Above} near {Near} touching {Touching}
  left {Seen from the front, left of} right {Seen from the front, right of} front {In front of} behind {Behind}
  other {Between}} {other}`;
const SIDE = `{side, select, left {Left of the middle, seen from the front} right {Right of the middle, seen from the front}
  front {In the front half} back {In the back half} top {At the top} bottom {At the bottom} other {In the middle}}`;
const PLACE = `{region, select, middle_left {on the left} middle_right {on the right} front_middle {at the front} back_middle {at the back}
  front_left {at the front left} front_right {at the front right} back_left {at the back left}
  back_right {at the back right} other {in the middle}} of the scene`;
const SECONDS = "{seconds, plural, one {# second} other {# seconds}}";

/** What answers to questions are made from, in English, in ICU message format. */
export default {
  notUnderstood:
    "That question isn’t understood. Try “how many…”, “where is…”, “what is on…” or “what moves”.",
  wordNotUnderstood:
    "“{word}” isn’t understood there. Try “how many…”, “where is…”, “what is on…” or “what moves”.",
  help: "Ask how many, where, how big, how far or what colour things are, what is on or near one, what moves, or what happens at a time.",
  unanswerable: "The scene doesn’t say. It gives only names, shapes, colours, places and motion.",
  respelt: "Reading “{typed}” as “{word}”.",
  nothingSelected: "Nothing is selected, so name the object.",
  noSuchThing: "Nothing in the scene fits that description.",
  noPlace: "That isn’t drawn at this time, so it has no place or size.",
  unnamed: "Nothing in the scene is named “{word}”.",
  unnamedNo: "No, nothing in the scene is named “{word}”.",
  unnamedUnsure:
    "Nothing is named “{word}”, but the names don’t cover all that is there, so the scene can’t tell.",
  unnamedSimilar: "Nothing is named just “{word}”. With that word in the name: {things}.",
  unknownWord: "The scene doesn’t say whether “{word}” applies to {things}.",
  measured: "Nothing is named “{word}”, but this was measured: {words}",
  asWhole: "As a whole: {words}",
  mentioned: "The author says of {who}: {words}",
  similar: "Not counted, but with that word in the name: {things}.",
  mayBeMore: "Some objects have no telling name, and aren’t counted.",
  incomplete: "Part of the scene didn’t load, so this may not be all.",
  unsure: "The scene can’t tell for {things}.",
  hidden: "Hidden: {things}.",
  isHidden: `${IS} hidden at this time.`,
  within: "{name} in {whole}",
  others: "{count, plural, one {# other thing} other {# other things}}",
  sampled: "Only the first {count, number} were examined.",
  notListed: "{count, plural, one {# other isn’t} other {# others aren’t}} told here.",
  yes: "Yes.",
  yesThese: "Yes: {things}.",
  no: "No.",
  some: "Only {things}.",
  list: "{things}.",
  one: "One: {things}.",
  total: "{count, number} in all: {things}.",
  none: "None.",
  noneOf: "None, out of {count, number}.",
  nothing: "Nothing.",
  nothingSeparate: "No separate object fits that, but one object may show several things.",
  nothingMoves: "Nothing moves.",
  uncounted: "The scene doesn’t say how many there are in {things}.",
  related: `${RELATION}: {things}.`,
  relatedNothing: `${RELATION}: nothing.`,
  relatedNoObject: `${RELATION}: no separate object.`,
  relatedOnlyParts: `${RELATION}: nothing but its own parts.`,
  atSide: `${SIDE}: {things}.`,
  colour: `${IS} {cover, select, most {mostly } some {many colours, including } other {}}{colours}{accented, select, yes {, with some {accents}} other {}}.`,
  noColour: "The scene doesn’t give the colour of {who}.",
  finish: "The surface of {who} is {finishes}.",
  shape:
    "{who} {count, plural, one {has} other {{members, plural, one {} other {each }}have}} the shape of {shape}.",
  form: "{who}{members, plural, one {} other {, each}}: {shape}.",
  noShape: "{who} {count, plural, one {has} other {have}} no shape that can be put in words.",
  material:
    "{who} {count, plural, one {has} other {have}} {materialCount, plural, one {a material} other {materials}} named {materials}.",
  noMaterial: "The scene doesn’t say what {who} {count, plural, one {is} other {are}} made of.",
  parts:
    "{who} {count, plural, one {includes} other {{members, plural, one {} other {each }}include}} {things}.",
  noParts: "{who} {count, plural, one {has} other {have}} no separate parts in the file.",
  headed: "{who}{members, plural, one {} other {, each}}: {sentences}",
  extent: `${IS} {members, plural, one {} other {each }}about {length} {extent, select, height {tall} width {wide} length {long} other {thick}}.`,
  sides: `${IS} {members, plural, one {} other {each }}about {height} tall and {width} across.`,
  noSize: "The scene can’t tell the size of {who}.",
  unitsUnknown: "The file states no units, so the real size is unknown.",
  unitsUnlikely: "That is by the file’s units, which may be wrong.",
  unitsAssumed: "The file states no units; this takes them for centimetres.",
  theScene: "the scene",
  place: `${IS} {relation, select, on {on {other}, } inside {inside {other}, } part {part of {other}, } other {}}${PLACE}.`,
  support: `${IS} {relation, select, on {on} inside {inside} other {part of}} {other}.`,
  pattern: `${IS} {pattern}.`,
  noPattern: "No rows, ring or other pattern was found for {who}.",
  noWhere: "The scene gives no place for {who}.",
  distance: "From {who} to {other} is about {length}, centre to centre.",
  distanceWithGap:
    "From {who} to {other} is about {length}, centre to centre, with at least {gap} between them.",
  distanceToYou: "From the viewpoint to {who} is about {length}.",
  ranked: `{members, plural, one {The} other {Jointly, the}} {nth, selectordinal, =1 {} one {#st } two {#nd } few {#rd } other {#th }}{sign, select,
    more {{scale, select, height {tallest} width {widest} length {longest} depth {thickest} elevation {highest} distance {furthest} rightward {furthest right} other {largest}}}
    other {{scale, select, height {shortest} width {narrowest} length {shortest} depth {thinnest} elevation {lowest} distance {nearest} rightward {furthest left} other {smallest}}}
  } {count, plural, one {is} other {are}} {who}.`,
  still:
    "{who} {count, plural, one {doesn’t} other {don’t}} move{isTimed, select, yes { at that time} other {}}.",
  carried: "{who} {count, plural, one {moves} other {move}} with {other}.",
  noSuchMotion: "Nothing that was measured shows {who} doing that.",
  slightMotion: "A figure is animated, but what it does can’t be told.",
  moreEvents: "{count, plural, one {There is # more event} other {There are # more events}}.",
  motionIncomplete: "There is more motion than was analyzed.",
  cue: `At ${SECONDS}: {words}`,
  cueOf: `At ${SECONDS}, {who}: {words}`,
  timing:
    "From {from, plural, =0 {the start} one {# second} other {# seconds}} to {to, plural, one {# second} other {# seconds}}.",
  duration: `The animation lasts ${SECONDS}, over {frames, plural, one {# frame} other {# frames}}.`,
  notAnimated: "The scene isn’t animated.",
  quiet: "Nothing moves at that time.",
  author: "The file gives its author as {words}.",
  noAuthor: "The file doesn’t name its author.",
  noMaker: "The scene doesn’t say who made that.",
  licence: "The file gives its licence as {words}.",
  copyright: "Its copyright notice is: {words}",
  noLicence: "The file states no licence.",
  title: "The scene is called {words}.",
  authored: "{who}: {words}",
  generated: "Generated: {words}",
} as const;
