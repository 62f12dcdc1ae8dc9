export default {
  exploreHeading: "Explorer",
  exploreStart: "Commencer la visite",
  exploreNext: "Étape suivante",
  explorePrevious: "Étape précédente",
  exploreLeave: "Quitter la visite",
  exploreStop: "Étape {number} sur {count}.",
  exploreFirstOfThem: "Sélection dans ce groupe : {label}.",
  exploreNoEarlier: "C’est la première étape.",
  exploreNoLater: "C’est la dernière étape.",
  exploreLeft: "Vous avez quitté la visite.",
  exploreMoves: "Aller à l’objet le plus proche",
  exploreMovesRole: "pavé directionnel",
  exploreMovesKeys:
    "Les flèches vont à gauche, à droite, au-dessus et en dessous. Page précédente va derrière, et Page suivante devant.",
  exploreMove:
    "{direction, select, left {Objet à gauche} right {Objet à droite} above {Objet au-dessus} below {Objet en dessous} front {Objet devant} other {Objet derrière}}",
  exploreFound:
    "{direction, select, left {À gauche :} right {À droite :} above {Au-dessus :} below {En dessous :} front {Devant :} other {Derrière :}}",
  exploreNothing:
    "{direction, select, left {Rien à gauche.} right {Rien à droite.} above {Rien au-dessus.} below {Rien en dessous.} front {Rien devant.} other {Rien derrière.}}",
  exploreStartingPoint: "Point de départ :",
  exploreNoObjects: "Il n’y a aucun objet visible vers lequel aller.",
  exploreWhere: "Où est-ce ?",
  exploreSelectFirst: "Sélectionnez d’abord un objet.",
  exploreNowhere: "Cet élément n’a pas de place visible dans la scène.",
  exploreInView: "Que voit-on ?",
  exploreIsolated: "Seule la sélection est affichée.",
  explorePointing: "Explorer au doigt ou au pointeur",
  explorePointingOn:
    "Parcourez l’image pour entendre ce qui s’y trouve. Faire glisser ne déplace plus la caméra.",
  explorePointingOff: "Faire glisser déplace de nouveau la caméra.",
  exploreBackground: "Arrière-plan.",
  exploreSound: "Situer l’objet sélectionné par un son",
  exploreSoundHint:
    "Le son vient de sa direction. Il est plus aigu pour un objet plus haut, et plus fort pour un objet plus proche. Un casque est conseillé.",
  exploreHelpNext: "Commencer la visite, ou passer à l’étape suivante",
  exploreHelpArrows: "Sur le pavé directionnel, l’objet le plus proche dans cette direction",
  exploreHelpPages: "Sur le pavé directionnel, l’objet le plus proche devant ou derrière",
};
