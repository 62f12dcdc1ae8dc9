export default {
  "unsupported.volume": "{count, plural, one {a volume} other {# volumes}}",
  "unsupported.patch": "{count, plural, one {a curved NURBS surface} other {# curved NURBS surfaces}}",
  "unsupported.particles": "{count, plural, one {a particle effect} other {# particle effects}}",
  "unsupported.text": "{count, plural, one {a text} other {# texts}}",
  "unsupported.procedural":
    "{count, plural, one {an item that a plug-in builds} other {# items that a plug-in builds}}",
  "unsupported.light": "{count, plural, one {a special light} other {# special lights}}",
  "unsupported.video": "{count, plural, one {a video} other {# videos}}",
  "unsupported.sound": "{count, plural, one {a sound for an app} other {# sounds for an app}}",
  "unsupported.behaviour": "{count, plural, one {a scripted behaviour} other {# scripted behaviours}}",
  "unsupported.anchor":
    "{count, plural, one {an anchor for augmented reality} other {# anchors for augmented reality}}",
  "unsupported.unknown": "{count, plural, one {an item of an unknown type} other {# items of unknown types}}",
  "unsupported.typed": "an item of the type “{type}”",
  "unsupported.quoted": "the text “{text}”",
  "unsupported.named": "{what} ({names})",
  "unsupported.scene":
    "The scene has {parts}, which this viewer {how, select, drawn {can’t draw} other {doesn’t use}}.",
  "unsupported.has":
    "It has {parts}, which this viewer {how, select, drawn {can’t draw} other {doesn’t use}}.",
  "unsupported.alone": "{what}, which this viewer {how, select, drawn {can’t draw} other {doesn’t use}}.",
  "unsupported.itself": "This viewer can’t draw it.",
  "unsupported.settings": "Settings for another program.",
  "unsupported.material": "This viewer can’t draw it, so its look is unknown.",
  "unsupported.materials":
    "This viewer can’t draw {count, plural, one {one of the materials} other {# of the materials}}, so colours may be missing.",
} as const;
