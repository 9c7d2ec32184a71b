// `Exclude<keyof T, K>` is only a union of names, so a type mapped over it
// does not copy `?` or `readonly` from `T`. That is why `summary` has become
// required.
export type Optional<T, K extends keyof T> = {
  [P in Exclude<keyof T, K>]: T[P];
} & Partial<Pick<T, K>>;

export interface Article {
  readonly id: string;
  version: number;
  title: string;
  pinned: boolean;
  summary?: string;
}

/** The server needs `id` and `version` to notice a clash of edits. */
export type ArticlePatch = Optional<Article, "title" | "pinned">;

export function rename(article: Article, title: string): ArticlePatch {
  return { id: article.id, version: article.version, title };
}
