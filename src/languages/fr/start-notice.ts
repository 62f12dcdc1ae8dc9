import type { Translated } from "../en/file-types.ts";
import type english from "../en/start-notice.ts";

export default {
  "browser-unsupported":
    "Ce navigateur ne peut pas faire fonctionner la visionneuse de scènes StageVoice. Il faut au moins Safari {safari}, Firefox {firefox}, ou Chrome ou Edge {chrome}. Sur un iPhone ou un iPad, il faut au moins iOS {ios}.",
  "viewer-not-started":
    "La visionneuse de scènes StageVoice n’a pas pu démarrer. Vérifiez votre connexion et rechargez la page. Il faut au moins Safari {safari}, Firefox {firefox}, ou Chrome ou Edge {chrome}.",
} satisfies Translated<typeof english>;
