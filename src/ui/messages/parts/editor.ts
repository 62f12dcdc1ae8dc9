export const en = {
  editRefused: "That edit was not made.",
  editUndone: "Undone:",
  editRedone: "Redone:",
  editNothingToUndo: "There is nothing to undo.",
  editNothingToRedo: "There is nothing to redo.",
  editReplaced: "All edits replaced.",
} as const;

export const fr = {
  editRefused: "Cette modification n’a pas été faite.",
  editUndone: "Annulé :",
  editRedone: "Rétabli :",
  editNothingToUndo: "Il n’y a rien à annuler.",
  editNothingToRedo: "Il n’y a rien à rétablir.",
  editReplaced: "Toutes les modifications ont été remplacées.",
};
