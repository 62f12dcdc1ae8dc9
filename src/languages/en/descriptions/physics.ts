export default {
  "physics.joint.revolute": "{count, plural, one {a hinge} other {# hinges}}",
  "physics.joint.prismatic": "{count, plural, one {a sliding joint} other {# sliding joints}}",
  "physics.joint.spherical": "{count, plural, one {a ball joint} other {# ball joints}}",
  "physics.joint.distance": "{count, plural, one {a tether} other {# tethers}}",
  "physics.joint.fixed": "{count, plural, one {a fixed joint} other {# fixed joints}}",
  "physics.joint.generic": "{count, plural, one {a custom joint} other {# custom joints}}",
  "physics.joint.other": "{count, plural, one {a coupling} other {# couplings}}",
  "physics.between": "{joint} between {first} and {second}.",
  "physics.unattached": "{joint} that joins nothing.",
  "physics.world": "the surroundings",
  "physics.missing": "something that is missing",
  "physics.joined": "{joint} joins it to {other}.",
  "physics.manyJoints": "It is joined to other things by {joints}.",
  "physics.group": "A group that holds {joints}.",
  "physics.overview": "The scene has {joints}, for a physics simulation that this viewer doesn’t run.",
  "physics.turn.free":
    "It turns freely{axis, select, vertical { about a vertical axis} horizontal { about a horizontal axis} other { about a slanted axis}}.",
  "physics.turn.oneStop":
    "It turns{axis, select, vertical { about a vertical axis} horizontal { about a horizontal axis} other { about a slanted axis}}, with a stop on one side.",
  "physics.turn.limited":
    "It turns{axis, select, vertical { about a vertical axis} horizontal { about a horizontal axis} other { about a slanted axis}}, from {low, number} to {high, plural, one {# degree} other {# degrees}}.",
  "physics.turn.anyWay": "It turns freely in every direction.",
  "physics.slide.free":
    "It slides freely{axis, select, vertical { up and down} horizontal { horizontally} other { on a slant}}.",
  "physics.slide.oneStop":
    "It slides{axis, select, vertical { up and down} horizontal { horizontally} other { on a slant}}, with a stop on one side.",
  "physics.slide.limited":
    "It slides{axis, select, vertical { up and down} horizontal { horizontally} other { on a slant}}, over {length}.",
  "physics.slide.anyWay": "It slides freely in every direction.",
  "physics.swing.round": "It swings up to {high, plural, one {# degree} other {# degrees}} from its axis.",
  "physics.swing.oval":
    "It swings up to {low, plural, one {# degree} other {# degrees}} from its axis one way, and {high, number} the other.",
  "physics.swing.oneWay":
    "It swings up to {low, plural, one {# degree} other {# degrees}} from its axis one way, and freely the other.",
  "physics.apart.any": "Its length has no limit.",
  "physics.apart.atLeast": "Its length is at least {least}.",
  "physics.apart.atMost": "Its length is at most {most}.",
  "physics.apart.exactly": "Its length stays at {most}.",
  "physics.apart.between": "Its length stays between {least} and {most}.",
  "physics.locked": "It is locked.",
  "physics.disabled": "It is switched off.",
  "physics.driven": "A motor or a spring drives it.",
  "physics.breakable": "It can break under load.",
  "physics.scene": "The settings of a physics simulation, such as gravity.",
  "physics.collisionGroup": "A rule on which objects can collide in a physics simulation.",
  "physics.settings": "Settings for a physics simulation.",
} as const;
