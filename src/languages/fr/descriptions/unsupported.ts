import type english from "../../en/descriptions/unsupported.ts";
import type { Translated } from "../../en/file-types.ts";

export default {
  "unsupported.volume": "{count, plural, one {un volume} other {# volumes}}",
  "unsupported.patch": "{count, plural, one {une surface NURBS} other {# surfaces NURBS}}",
  "unsupported.particles": "{count, plural, one {un effet de particules} other {# effets de particules}}",
  "unsupported.text": "{count, plural, one {un texte} other {# textes}}",
  "unsupported.procedural":
    "{count, plural, one {un élément construit par une extension} other {# éléments construits par une extension}}",
  "unsupported.light": "{count, plural, one {une lumière spéciale} other {# lumières spéciales}}",
  "unsupported.video": "{count, plural, one {une vidéo} other {# vidéos}}",
  "unsupported.sound":
    "{count, plural, one {un son pour une application} other {# sons pour une application}}",
  "unsupported.behaviour":
    "{count, plural, one {un comportement programmé} other {# comportements programmés}}",
  "unsupported.anchor":
    "{count, plural, one {un ancrage de réalité augmentée} other {# ancrages de réalité augmentée}}",
  "unsupported.unknown":
    "{count, plural, one {un élément de type inconnu} other {# éléments de type inconnu}}",
  "unsupported.typed": "un élément de type « {type} »",
  "unsupported.quoted": "le texte « {text} »",
  "unsupported.named": "{what} ({names})",
  "unsupported.scene":
    "La scène comporte {parts}, que cette visionneuse {how, select, drawn {ne sait pas afficher} other {n’utilise pas}}.",
  "unsupported.has":
    "Cet élément comporte {parts}, que cette visionneuse {how, select, drawn {ne sait pas afficher} other {n’utilise pas}}.",
  "unsupported.alone":
    "{what}, que cette visionneuse {how, select, drawn {ne sait pas afficher} other {n’utilise pas}}.",
  "unsupported.itself": "Cette visionneuse ne sait pas l’afficher.",
  "unsupported.settings": "Des réglages pour un autre logiciel.",
  "unsupported.material": "Cette visionneuse ne sait pas l’afficher : son aspect est inconnu.",
  "unsupported.materials":
    "Cette visionneuse ne sait pas afficher {count, plural, one {l’un des matériaux} other {# des matériaux}} : des couleurs peuvent manquer.",
} satisfies Translated<typeof english>;
