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

  problemEditInstance:
    "An object inside an instance can’t be edited. Describe the instance itself, stop it from being an instance, or edit the file that it references.",
  problemEditLanguage: "That is not a language tag. Use one such as fr or fr-CA.",
  problemEditName: "That name can’t be used. Choose another, with letters, digits and underscores.",
  problemEditObject: "That object is no longer in the scene. Select another.",
  problemEditPriority: "That is not a priority. Choose high, standard or low.",
  problemEditStranded:
    "Some edits have no effect in the scene as it is now. They are kept, and will be saved.",
  problemDraft: "The stored edits are damaged, and can’t be read.",
  problemCue:
    "The cue can’t be used. Check that it has text, that it ends after it starts, and that it doesn’t overlap too many others.",
  problemCueLate: "The cue would start after the scene has ended. Start it earlier.",
  problemCueMissing: "That cue is no longer there. Choose another.",
  problemCaptionFile: "The file can’t be read as captions. Use WebVTT or SubRip.",
  problemCaptionMalformed: "A cue of the caption file is malformed. Correct it, and import the file again.",
  problemCaptionAdjusted: "Part of the caption file had to be adjusted. Check the result.",
  problemPackageIncomplete:
    "A file that the scene uses may be missing from the package. Open the scene with all its files, and save it again.",
  problemPackageKind:
    "The package holds a kind of file that usdz doesn’t allow, so other tools may refuse it. Use PNG or JPEG for images, and MP3 or WAV for sound.",
  problemPackageSize: "The scene is too large for a package. Save the edits as a layer instead.",
  problemOriginal:
    "Other USD tools can’t read the original, so they won’t see it under your edits. For them, save a package.",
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

  problemEditInstance:
    "Un objet situé dans une instance ne peut pas être modifié. Décrivez l’instance elle-même, faites qu’elle n’en soit plus une, ou modifiez le fichier qu’elle référence.",
  problemEditLanguage: "Ce n’est pas un code de langue. Utilisez par exemple fr ou fr-CA.",
  problemEditName:
    "Ce nom ne peut pas être utilisé. Choisissez-en un autre, fait de lettres, de chiffres et de tirets bas.",
  problemEditObject: "Cet objet n’est plus dans la scène. Sélectionnez-en un autre.",
  problemEditPriority: "Ce n’est pas une priorité. Choisissez haute, standard ou basse.",
  problemEditStranded:
    "Des modifications sont sans effet dans la scène actuelle. Elles sont conservées et seront enregistrées.",
  problemDraft: "Les modifications conservées sont endommagées et ne peuvent pas être lues.",
  problemCue:
    "Cette description minutée est inutilisable. Vérifiez qu’elle a un texte, qu’elle finit après son début et qu’elle n’en chevauche pas trop d’autres.",
  problemCueLate: "Cette description commencerait après la fin de la scène. Faites-la commencer plus tôt.",
  problemCueMissing: "Cette description minutée n’existe plus. Choisissez-en une autre.",
  problemCaptionFile: "Ce fichier de sous-titres est illisible. Utilisez le format WebVTT ou SubRip.",
  problemCaptionMalformed:
    "Un sous-titre du fichier est mal formé. Corrigez-le, puis importez de nouveau le fichier.",
  problemCaptionAdjusted: "Une partie du fichier de sous-titres a dû être adaptée. Vérifiez le résultat.",
  problemPackageIncomplete:
    "Un fichier utilisé par la scène peut manquer dans le paquet. Ouvrez la scène avec tous ses fichiers, puis enregistrez-la de nouveau.",
  problemPackageKind:
    "Le paquet contient un type de fichier que le format usdz n’autorise pas : d’autres outils peuvent le refuser. Utilisez PNG ou JPEG pour les images, MP3 ou WAV pour le son.",
  problemPackageSize:
    "La scène est trop volumineuse pour un paquet. Enregistrez plutôt les modifications comme calque.",
  problemOriginal:
    "Les autres outils USD ne lisent pas l’original, et ne le verront donc pas sous vos modifications. Pour eux, enregistrez un paquet.",
};
