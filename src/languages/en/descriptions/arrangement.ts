export default {
  "arrangement.pair":
    "{direction, select, across {one to the left of the other} up {one above the other} other {one behind the other}}",
  "arrangement.mirrored": "in a pair, one on each side",
  "arrangement.row":
    "{form, select, sloping {in a sloping line} diagonal {in a diagonal row} other {{direction, select, across {in a row from left to right} up {in a column, one above another} other {in a row from front to back}}}}",
  "arrangement.stack": "in a stack",
  "arrangement.grid":
    "{direction, select, up {in an upright grid of {rows, number} rows of {columns, number}} other {{rows, plural, =2 {in 2 rows} other {in a grid of # rows}} of {columns, number}}}",
  "arrangement.block": "in {layers, number} layers of {rows, number} by {columns, number}",
  "arrangement.corners":
    "at the corners of {direction, select, up {an upright} other {a}} {form, select, square {square} other {rectangle}}",
  "arrangement.eachCorner": "at the four corners",
  "arrangement.triangle": "in {lie, select, upright {an upright} other {a}} triangle",
  "arrangement.ring": "in {lie, select, upright {an upright} tilted {a tilted} other {a}} ring",
  "arrangement.arc": "in {lie, select, upright {an upright} tilted {a tilted} other {an}} arc",
  "arrangement.clusters":
    "{count, plural, one {in a cluster} other {{each, plural, =0 {in {count, number} clusters} other {in {count, number} groups of #}}}}",
  "arrangement.except": "{pattern}, with {exceptions}",
  "arrangement.gaps": "{count, plural, one {one empty place} other {# empty places}}",
  "arrangement.outOfLine": "{count, plural, one {one} other {#}} out of line",
  "arrangement.outOfPlace": "{count, plural, one {one} other {#}} out of place",
  "arrangement.central": "{count, plural, one {one} other {#}} in the centre",
  "arrangement.oddSize": "one {size, select, larger {larger} other {smaller}} than the rest",
  "arrangement.copies": "They are {pattern}.",
  "arrangement.oddColour": "One is {colour}, and the others are {usual}.",
  "arrangement.oddColourAt": "The one {where} is {colour}, and the others are {usual}.",
  "arrangement.line": "the {side} {part}",
  "arrangement.nthLine":
    "the {nth, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {part} from the {side}",
  "arrangement.side":
    "{side, select, left {on the left} right {on the right} middle {in the middle} other {at the {side}}}",
  "arrangement.nth": "{nth, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} from the {side}",
  "arrangement.corner": "at the {first} {second}",
  "arrangement.centre": "in the centre",
  "arrangement.inRow": "in {row}, {along}",
  "arrangement.inColumn": "in {row} and {column}",
  "arrangement.inLayer": "in {layer}, in {row}, {along}",
  "arrangement.place":
    "{kind, select, grid {It is {where}.} few {Of the {count, number}, it is the one {where}.} cluster {It is in the group of {count, number} {where}.} other {In a {kind} of {count, number}, it is {where}.}}",
  "arrangement.within": "Within {whole}, it is {where}.",
  "arrangement.stray":
    "{way, select, centre {It is in the centre of the ring.} inside {It is out of place, inside the ring.} outside {It is out of place, outside the ring.} other {It is out of {kind, select, row {line} column {line} other {place}}, {way, select, left {to the left of} right {to the right of} top {above} bottom {below} front {in front of} other {behind}} {kind, select, row {the others} column {the others} other {the nearest place in the {kind}}}.}}",
  "arrangement.isOddSize": "It is {size, select, larger {larger} other {smaller}} than the others.",
} as const;
