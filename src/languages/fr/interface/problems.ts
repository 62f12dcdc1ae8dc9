export default {
  problemsHeading: "Problèmes ({count, number})",
  problemsFound:
    "{count, plural, one {# problème est signalé} other {# problèmes sont signalés}} dans la section Problèmes.",
  problemsMore: "Afficher la suite ({count, number})",
  problemLine: "{file}, ligne {line}",
  error: "Erreur",
  warning: "Avertissement",
  info: "Remarque",

  placeAsset: "Il s’agit de {file}.",
  placeFile: "Dans {file}.",
  placeLine: "Dans {file}, ligne {line}.",
  placeObject: "Objet {path}.",
  placeFileObject: "Dans {file}, objet {path}.",
  placeLineObject: "Dans {file}, ligne {line}, objet {path}.",
  problemOther: "La scène présente un problème, décrit seulement en anglais.",
  problemFileMissing: "Le fichier {file} est introuvable. Vérifiez son nom ou son adresse.",
  problemFileUnreadable:
    "Impossible de lire le fichier {file}. Il a peut-être été déplacé ou modifié ; ouvrez-le de nouveau.",
  problemFileEmpty: "Le fichier {file} est vide. Téléchargez-le ou exportez-le de nouveau.",
  problemFileDamaged:
    "Le fichier {file} est endommagé ou incomplet. Téléchargez-le ou exportez-le de nouveau.",
  problemFileUnsupported:
    "Le fichier {file} n’est pas dans un format lisible ici. Choisissez un fichier USD, glTF, OBJ, STL ou PLY, ou exportez de nouveau la scène.",
  problemNetwork: "Impossible de télécharger le fichier {file}. Vérifiez l’adresse et votre connexion.",
  problemCrossOrigin:
    "Le serveur du fichier {file} est injoignable, ou n’autorise pas les autres sites à le lire (CORS). Téléchargez le fichier, puis ouvrez-le depuis votre appareil.",
  problemRefused:
    "Le serveur a refusé d’envoyer le fichier {file}. Vérifiez que vous y avez accès, ou réessayez plus tard.",
  problemNoScene:
    "Il n’y a aucun fichier 3D ici. Choisissez un fichier USD, glTF, OBJ, STL ou PLY, ou son dossier.",
  problemReader:
    "Le lecteur de scènes s’est arrêté, ou n’a pas pu démarrer. Vérifiez votre connexion et réessayez.",
  problemNotDownloaded:
    "Une partie de la visionneuse n’a pas pu être téléchargée. Vérifiez votre connexion et rechargez la page.",
  problemLimit: "Le fichier {file} dépasse une limite de sécurité.",
  problemOrigin: "Le fichier {file} se trouve sur un autre site, qui n’a pas été autorisé.",
  problemLoadStopped: "Vous avez arrêté le chargement.",
  problemFolderHuge:
    "Ce dossier contient trop de fichiers, ou trop de niveaux de dossiers. Ne déposez que le dossier de la scène.",
  causeLfsPointer:
    "Le fichier {file} est un pointeur Git LFS, et non le fichier lui-même. Lancez « git lfs pull » pour le récupérer.",
  causeWebPage:
    "Le fichier {file} est une page web, et non un fichier 3D. Utilisez le lien de téléchargement du fichier lui-même.",
  causeOtherModel:
    "Le fichier {file} est un modèle au format {detail}, qui n’est pas lisible ici. Exportez-le en USD, glTF, OBJ, STL ou PLY.",
  causeExtension:
    "Le fichier {file} exige une extension glTF qui n’est pas lisible ici : {detail}. Exportez-le sans elle.",
  causeNotOnServer:
    "Le fichier {file} est introuvable sur son serveur (HTTP {detail}). Vérifiez son adresse.",
  causeOrigin:
    "Le fichier {file} n’a pas été chargé, car il vient d’un autre site, {origin}, qui n’a pas été autorisé.",
  limitFileSize: "{file} dépasse la taille limite de {most}.",
  limitUnpackedSize: "Une fois décompressé, {file} dépasse la limite de {most}.",
  limitArrayLength: "{file} contient un tableau qui dépasse la limite de {most} éléments.",
  limitDepth: "{file} dépasse la limite de {most} niveaux d’imbrication.",
  limitLayers: "{file} dépasse la limite de {most} calques.",
  limitPrims: "{file} dépasse la limite de {most} objets.",
  limitInstances: "{file} dépasse la limite de {most} instances.",
  limitTextureSize: "{file} dépasse la limite de {most} pixels de côté.",
  limitSamples: "{file} contient un attribut qui dépasse la limite de {most} échantillons temporels.",
  limitCues: "{file} dépasse la limite de {most} descriptions.",
  limitOther: "{file} dépasse une limite de {most}.",
  limitMebibytes: "{count, number} Mio",
  limitBytes: "{count, plural, one {# octet} other {# octets}}",
  problemUnexpected: "Une erreur inattendue s’est produite. Rechargez la page et réessayez.",

  problemSyntax: "Le fichier contient une erreur de syntaxe. Corrigez-la, ou exportez de nouveau la scène.",
  problemHeader:
    "Un fichier ne commence pas par la ligne « #usda 1.0 ». Ajoutez-la : les autres outils USD en ont besoin.",
  problemComma:
    "Il manque une virgule entre deux échantillons temporels. Ajoutez-la : les autres outils USD en ont besoin.",
  problemRepeat:
    "Une liste contient deux fois le même élément. Retirez-en un : les autres outils USD refusent ce fichier.",
  problemEncoding:
    "Un fichier n’est pas en UTF-8 et a donc été lu en Windows-1252. Si des lettres sont incorrectes, enregistrez-le en UTF-8.",
  problemValue: "Une valeur est ignorée, car son type est inconnu ou incorrect. Corrigez sa déclaration.",

  problemLayerMissing:
    "Un fichier nécessaire à la scène est introuvable. Ouvrez le dossier entier, ou un .usdz qui le contient.",
  problemLayerUnreadable:
    "Un fichier nécessaire à la scène est illisible, et son contenu n’apparaît pas. Réparez-le ou remplacez-le.",
  problemCycle:
    "Des objets ou des fichiers s’incluent les uns les autres, en boucle. Supprimez le lien qui ferme cette boucle.",
  problemTarget:
    "Un lien est ignoré, car l’objet qu’il désigne est absent ou inaccessible. Corrigez son chemin.",
  problemRelocate:
    "Un déplacement d’objet, ou une valeur restée à l’ancien emplacement, n’est pas pris en compte. Vérifiez le champ relocates.",
  problemExpression: "Une expression impossible à évaluer est ignorée. Vérifiez sa syntaxe et ses variables.",
  problemOffset: "Un décalage temporel est ignoré. Donnez-lui une échelle supérieure à zéro.",
  problemClips:
    "Des clips d’animation ne sont pas appliqués, et certains mouvements peuvent manquer. Vérifiez leurs métadonnées et l’objet qui les porte.",
  problemVariant: "L’objet ou la variante que vous demandez n’existe pas. Faites un autre choix.",

  problemLanguage: "Un code de langue incorrect est ignoré. Utilisez un code comme fr ou fr_CA.",
  problemFewerCues:
    "La scène a moins de descriptions dans cette langue que dans une autre. Changez de langue pour toutes les entendre.",
  problemTimeline:
    "L’animation finit avant de commencer : son début et sa fin ont donc été intervertis. Corrigez startTimeCode et endTimeCode.",

  problemGeometry:
    "Un objet n’est pas entièrement affiché, car ses données sont incohérentes ou trop volumineuses. Vérifiez-le et exportez-le de nouveau.",
  problemShape:
    "Cette visionneuse n’affiche pas les objets de ce type. Convertissez-les en maillages pour les voir.",
  problemModelPart: "Une partie du modèle est laissée de côté. Le reste est affiché et décrit.",
  problemOtherModels:
    "Le zip contient plusieurs modèles, et un seul est ouvert. Pour en ouvrir un autre, décompressez-le d’abord.",
  problemAnimationOnly:
    "Le fichier contient une animation, mais aucune forme à animer. Exportez-la avec son modèle.",
  problemSplats:
    "Les splats gaussiens sont affichés comme des points colorés, sans ceux qui sont ténus ou isolés.",
  problemMaterialLibrary:
    "Il manque les couleurs et les textures du modèle. Ouvrez le dossier entier, ou un .zip qui contient son fichier .mtl.",
  problemContent:
    "La scène contient un élément d’un type que cette visionneuse n’affiche pas ou ne joue pas.",
  problemRig:
    "Un objet ne suit pas son squelette, car son armature est incorrecte. Vérifiez-la et exportez de nouveau l’objet.",
  problemShader:
    "Un matériau est rendu de façon approximative, car ses shaders ne sont pas tous pris en charge. Utilisez UsdPreviewSurface pour une image fidèle.",
  problemMaterial:
    "Un document MaterialX contient une erreur, qui peut fausser l’aspect d’un matériau. Corrigez ce document.",
  problemTextureMissing:
    "Il manque une texture dans l’image. Ouvrez le dossier entier, ou un .usdz qui la contient.",
  problemTextureMisplaced:
    "Le chemin d’une texture est faux : le seul fichier de ce nom est utilisé. Corrigez le chemin pour les autres outils.",
  problemTextureUnreadable:
    "Une texture est endommagée, ou son format n’est pas lisible ici. Enregistrez-la en PNG ou en JPEG.",
  problemLight:
    "Une lumière est ignorée, car son échelle est nulle ou l’une de ses valeurs n’est pas un nombre fini. Vérifiez ses réglages.",
  problemDome:
    "Un dôme lumineux éclaire sans son image, dont la projection n’est pas prise en charge. Convertissez-la au format latlong.",
  problemManyLights:
    "La scène compte trop de lumières : seules celles qui l’éclairent le plus sont utilisées.",
  problemView:
    "Cette vue est inutilisable. Choisissez-en une autre, ou corrigez sa caméra ou ses réglages de rendu.",
  problemPicture: "Le navigateur n’a pas pu produire l’image. Rechargez la page et réessayez.",

  problemSoundMissing:
    "Un son reste muet, car son fichier est introuvable. Ouvrez le dossier entier, ou vérifiez son attribut filePath.",
  problemSoundFormat: "Ce navigateur ne sait pas décoder l’un des sons. Utilisez le format MP3 ou WAV.",
  problemSoundTimeline:
    "Le son ne peut pas être joué, car la scène n’a pas de durée. Donnez-lui un startTimeCode et un endTimeCode.",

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
