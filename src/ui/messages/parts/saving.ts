export const en = {
  draftTitle: "Your edits",
  draftRestored: "Your edits to {count, plural, one {# object} other {# objects}} were restored.",
  draftRestoredHint: "You can discard them at the top of the page.",
  draftDiscard: "Discard all edits",
  draftDiscarded: "All edits were discarded.",
  draftDiscardedHint: "You can undo this.",
  draftBringBack: "Bring the edits back",
  draftForked:
    "Another tab has changed this scene’s stored edits. This tab’s edits are now stored separately.",
  draftOfferTitle: "Other stored edits",
  draftOther:
    "Other edits to {count, plural, one {# object} other {# objects}} of this scene were stored on {when}.",
  draftOtherFile:
    "Edits to {count, plural, one {# object} other {# objects}} were stored on {when} for a file named {name}. This file may be a new export of it, or another scene, so they have not been applied.",
  draftOfferHint: "You can switch to them at the top of the page.",
  draftUse: "Switch to those edits",
  draftNotNow: "Not now",
  draftDeclined: "Those edits stay stored.",
  draftDelete: "Delete those edits",
  draftDeletedTitle: "Deleted edits",
  draftDeleted: "Those stored edits were deleted. You can put them back until you leave this scene.",
  draftUndelete: "Put them back",
  draftPutBack: "Those edits are stored again.",
  draftNoticeClosed: "Notice closed.",
  draftUnreadableTitle: "Stored edits that can’t be opened",
  draftDamaged:
    "Some edits stored for this file are damaged, and can’t be opened. They have been left as they are.",
  draftFromLaterVersion:
    "Some edits for this file were stored by a later version of StageVoice. They have been left for that version to open.",
  draftNotStoredTitle: "Your edits are not being stored",
  draftStorageFull:
    "The browser’s storage is full, so your latest edits will be lost when this page closes. Save them to a file.",
  draftStorageRefused:
    "The browser is not storing your edits, so they will be lost when this page closes. Save them to a file.",
  draftStoredAgain: "Your edits are being stored again.",

  saveNoEdits: "There are no edits yet.",
  saveUnsaved:
    "You have edits to {count, plural, one {# object} other {# objects}} that are not saved to a file.",
  saveUpToDate: "All your edits are saved to a file.",
  saveLayer: "Save as a layer (.usda)",
  saveLayerHint:
    "A layer holds only your edits. Keep it in the same folder as {original}, and open them together.",
  savePackage: "Save as a package (.usdz)",
  savePackageHint: "A package holds the whole scene and your edits in one file.",
  saveBusy: "Preparing the file…",
  saveDone: "Saved as {name}.",
  saveProblems:
    "{count, plural, one {The file has # problem, listed under Save.} other {The file has # problems, listed under Save.}}",
  saveProblemsList: "Problems with the saved file",
  saveFailed: "The file could not be saved. Your edits are still here.",
} as const;

export const fr = {
  draftTitle: "Vos modifications",
  draftRestored: "Vos modifications sur {count, plural, one {# objet} other {# objets}} ont été restaurées.",
  draftRestoredHint: "Vous pouvez les abandonner en haut de la page.",
  draftDiscard: "Abandonner toutes les modifications",
  draftDiscarded: "Toutes les modifications ont été abandonnées.",
  draftDiscardedHint: "Vous pouvez annuler cette action.",
  draftBringBack: "Récupérer les modifications",
  draftForked:
    "Un autre onglet a changé les modifications conservées pour cette scène. Celles de cet onglet sont désormais conservées à part.",
  draftOfferTitle: "Autres modifications conservées",
  draftOther:
    "D’autres modifications sur {count, plural, one {# objet} other {# objets}} de cette scène ont été conservées le {when}.",
  draftOtherFile:
    "Des modifications sur {count, plural, one {# objet} other {# objets}} ont été conservées le {when} pour un fichier nommé {name}. Ce fichier-ci peut en être un nouvel export, ou une autre scène : elles n’ont donc pas été appliquées.",
  draftOfferHint: "Vous pouvez les reprendre en haut de la page.",
  draftUse: "Reprendre ces modifications",
  draftNotNow: "Pas maintenant",
  draftDeclined: "Ces modifications restent conservées.",
  draftDelete: "Supprimer ces modifications",
  draftDeletedTitle: "Modifications supprimées",
  draftDeleted:
    "Ces modifications ont été supprimées. Vous pouvez les rétablir tant que cette scène reste ouverte.",
  draftUndelete: "Les rétablir",
  draftPutBack: "Ces modifications sont de nouveau conservées.",
  draftNoticeClosed: "Avis fermé.",
  draftUnreadableTitle: "Modifications impossibles à ouvrir",
  draftDamaged:
    "Des modifications conservées pour ce fichier sont endommagées et ne peuvent pas être ouvertes. Elles restent telles quelles.",
  draftFromLaterVersion:
    "Des modifications de ce fichier ont été conservées par une version plus récente de StageVoice. Elles restent telles quelles pour cette version.",
  draftNotStoredTitle: "Vos modifications ne sont pas conservées",
  draftStorageFull:
    "Le stockage du navigateur est plein : vos dernières modifications seront perdues à la fermeture de cette page. Enregistrez-les dans un fichier.",
  draftStorageRefused:
    "Le navigateur ne conserve pas vos modifications : elles seront perdues à la fermeture de cette page. Enregistrez-les dans un fichier.",
  draftStoredAgain: "Vos modifications sont de nouveau conservées.",

  saveNoEdits: "Il n’y a pas encore de modification.",
  saveUnsaved:
    "Vos modifications sur {count, plural, one {# objet} other {# objets}} ne sont pas enregistrées dans un fichier.",
  saveUpToDate: "Toutes vos modifications sont enregistrées dans un fichier.",
  saveLayer: "Enregistrer comme calque (.usda)",
  saveLayerHint:
    "Un calque ne contient que vos modifications. Gardez-le dans le même dossier que {original}, et ouvrez-les ensemble.",
  savePackage: "Enregistrer comme paquet (.usdz)",
  savePackageHint: "Un paquet réunit toute la scène et vos modifications dans un seul fichier.",
  saveBusy: "Préparation du fichier…",
  saveDone: "Enregistré sous le nom {name}.",
  saveProblems:
    "{count, plural, one {Le fichier présente # problème, indiqué sous Enregistrer.} other {Le fichier présente # problèmes, indiqués sous Enregistrer.}}",
  saveProblemsList: "Problèmes du fichier enregistré",
  saveFailed: "Le fichier n’a pas pu être enregistré. Vos modifications sont toujours là.",
};
