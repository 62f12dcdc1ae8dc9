// French is put into English phrase by phrase, and then judged by the same rules. This glossary is written by hand,
// so a wrong word in the product's French catalogue shows as a false statement.

const GLOSSARY = `
  \\s => _ ; (\\d),(\\d) => $1.$2 ; (\\d) (\\d{3}) => $1$2 ; _: => : ; (\\d+) éléments « (.+?) » => $1 $2s ; « (.+?) » => the $1
  la scène montre aussi|la scène montre => the scene shows ; on y trouve => it holds ; une pièce => a room
  le décor comprend => the setting is ; éléments masqués => hidden ; est masqué => is hidden ; dans le champ => in view
  la scène mesure => the scene is ; le sol mesure => the floor is ; environ => about ; , soit à peu près => , roughly
  un groupe qui contient => a group that holds ; autres? éléments? => other things ; au moins => at least
  au premier plan => nearby ; à l’arrière-plan => further back
  en regardant la scène de face, cet élément est (.+) => seen from the front, it is $1 of the scene
  au milieu de la scène => in the middle of the scene ; cet élément => it ; c’est l’élément => it is the one
  centimètres? => centimetres ; millimètres? => millimetres ; (?<= )mètres? => metres ; secondes? => seconds
  de haut et de large => tall and wide ; de haut => tall ; de large => across ; de long => long ; d’épaisseur => thick
  metres sur (\\d) => metres by $1 ; (?<=\\d )degrés? => degrees ; ^sur les (\\d) => of the $1
  monte(?:nt)? de => rises ; descend(?:ent)? de => falls ; se déplace(?:nt)? de => moves ; à l’horizontale => horizontally
  pivote(?:nt)? de => turns ; grandi(?:t|ssent) => grows ; rétréci(?:t|ssent) => shrinks ; dispara(?:ît|issent) => vanishes
  appara(?:ît|issent) => appears ; (?<= )entre => between ; à ([\\d.]+ seconds) => at $1 ; tour à tour => one after another
  à des moments différents => at different times ; il se passe aussi autre chose => more happens too
  en rangée de gauche à droite => in a row from left to right ; en rangée oblique => in a diagonal row
  en rangée de l’avant vers le fond => in a row from front to back ; en pile|dans une pile => in a stack
  en grille de (\\d+) rangées de => in a grid of $1 rows of ; en 2 rangées de => in 2 rows of
  en cercle|dans un cercle => in a ring ; dans une rangée => in a row ; une place vide => one empty place ; avec => with ; sa taille est plus .* => it is larger than the others
  sa forme est rectangulaire vue de dessus => it is rectangular from above
  en (\\d+)e position => $1th ; la (\\d+)e rangée => the $1th row ; la (\\d+)e colonne => the $1th column
  en partant (?:de la |de l’|du ) => from the_ ; la rangée (?:de|du) (\\w+) => the $1 row ; la colonne (?:de|du) (\\w+) => the $1 column
  (?:au fond|à l’arrière),? à (gauche|droite)(?= of|$) => at the back $1 ; (?:est devant|est à l’avant|is devant),? à (gauche|droite) => is at the front $1
  is devant => is at the front ; à côté de => beside ; au-dessus de => above ; à (gauche|droite) => on the $1 ; au fond => at the back ; à l’avant => at the front
  en haut => at the top ; en bas => at the bottom ; au milieu => in the middle ; au centre => in the centre
  gauche => left ; droite => right ; devant|avant => front ; fond\\b => back ; milieu => middle ; the haut => the top ; the bas\\b => the bottom
  surtout de couleur => it is mostly ; des parties de couleur => some ; ^de couleur => it is ; de couleur => in
  rouge => red ; verte? => green ; bleue? => blue ; jaune => yellow ; violet(?:te)? => purple ; blanche => white ; noire => black ; grise? => grey
  marron => brown ; rose => pink ; pavés => boxes ; pavé => box ; sphère => sphere ; cylindre => cylinder ; disque => disc ; objet(s?) sans nom => unnamed object$1
  une surface plane(?= in \\w+ sur) => a flat top ; surface(s?) planes? => flat sheet$1 ; sur (\\d) pieds => on $1 legs ; une forme de boîte => a boxy shape
  (?<= )(?:sol|terrain)\\b => floor ; (?<= )mur(s?)\\b => wall$1 ; \\bune?\\b => a ; \\bet\\b => and ; \\best\\b => is
  \\bsur\\b => on ; \\bsous\\b => under ; is dans the(?! \\w+ (?:row|column)) => is inside the ; \\bdans\\b => in ; \\bde (\\d) => of $1
  (\\d+ (?:unnamed )?\\w+) en partie => some of $1`;

/** An underscore stands for a space at the edge of an entry. */
const ENTRIES = GLOSSARY.trim()
  .split(/ ; |\n/)
  .map((entry) =>
    entry
      .trim()
      .split(" => ")
      .map((side) => side.replaceAll("_", " ")),
  )
  .map(([french = "", english = ""]) => [new RegExp(french, "g"), english] as const);

/** Takes a sentence in lower case, without its full stop. */
export const inEnglish = (sentence: string) =>
  ENTRIES.reduce((text, [french, english]) => text.replace(french, english), sentence);
