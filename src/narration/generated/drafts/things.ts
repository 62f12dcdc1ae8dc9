export const en = { "things.hidden": "It is hidden." } as const;

export const fr = { "things.hidden": "Cet élément est masqué." };
