export const en = {} as const;

export const fr = {};
