export default {
  "place.within": "{name}, in {whole}",
  "place.on": "It is on {other}.",
  "place.inside": "It is inside {other}.",
  "place.above": "It is above {other}.",
  "place.under": "It is under {other}.",
  "place.beside": "It is beside {other}.",
  "place.region":
    "{region, select, middle_middle {It is in the middle of the scene.} other {Seen from the front, it is {region, select, front_left {at the front left} front_middle {at the front} front_right {at the front right} middle_left {on the left} middle_right {on the right} back_left {at the back left} back_middle {at the back} other {at the back right}} of the scene.}}",
  "place.fromView":
    "It is at {hour} o’clock{side, select, left {, slightly left} right {, slightly right} other {}}{height, select, above {, above your line of sight} below {, below your line of sight} other {}}, {distance} away.",
  "place.overhead": "It is straight {height, select, above {above} other {below}} you, {distance} away.",
  "place.sighting":
    "{amount, select, some {some of } least {at least } other {}}{what}{depth, select, near { nearby} far { further back} other {}}{side, select, left { on the left} right { on the right} centre { in the centre} other {}}",
  "place.inView": "In view: {things}.",
  "place.others": "{amount, select, least {at least } other {}}{count, number} other things",
  "place.nothingInView":
    "Nothing is in view.{way, select, left { The scene is to the left.} right { The scene is to the right.} above { The scene is higher up.} below { The scene is lower down.} behind { The scene is behind you.} other {}}",
  "place.nothingDrawn": "Nothing is in view: the scene shows no objects.",
} as const;
