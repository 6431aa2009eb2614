/** One feature's texts, by language as `CATALOGUES` names them. A language that is absent reads English. */
export type Topic<T> = { en: T } & Record<string, T | undefined>;
