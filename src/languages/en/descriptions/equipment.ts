export default {
  "light.distant": "It shines from far away in one direction, like the sun.",
  "light.dome": "It lights the scene from all around, like the sky.",
  "light.sphere": "It shines in all directions, like a bulb.",
  "light.rect": "It shines from one side of a rectangular panel.",
  "light.disk": "It shines from one side of a round panel.",
  "light.cylinder": "It shines from a tube.",
  "light.beam": "It casts a beam {degrees, plural, one {# degree} other {# degrees}} wide, like a spotlight.",
  "light.image": "Its colours come from an image.",
  "light.white": "Its light is {warmth, select, warm {a warm white} cool {a cool white} other {white}}.",
  "light.coloured": "Its light is {colour}.",
  "light.off": "It gives no light.",
  "light.strongest": "It is the strongest of the {kind, select, distant {distant lights} other {lamps}}.",
  "light.faint": "It is much weaker than the strongest {kind, select, distant {distant light} other {lamp}}.",
  "camera.orthographic": "It has no perspective: far things look as large as near ones.",
  "camera.veryWide":
    "It has a very wide-angle lens, which takes in {degrees, plural, one {# degree} other {# degrees}} from side to side.",
  "camera.wide":
    "It has a wide-angle lens, which takes in {degrees, plural, one {# degree} other {# degrees}} from side to side.",
  "camera.normal":
    "It has a standard lens, which takes in {degrees, plural, one {# degree} other {# degrees}} from side to side.",
  "camera.telephoto":
    "It has a telephoto lens, which takes in {degrees, plural, one {# degree} other {# degrees}} from side to side.",
  "sound.once":
    "It plays once, {seconds, plural, =0 {from the start} one {after # second} other {after # seconds}}.",
  "sound.loops":
    "It plays in a loop, {seconds, plural, =0 {from the start} one {after # second} other {after # seconds}}.",
  "sound.spatial": "It is heard from its place in the scene.",
  "sound.ambient": "It sounds the same everywhere.",
  "sound.muted": "Its volume is at zero.",
  "sound.noFile": "It names no audio file, so it is silent.",
} as const;
