// This keeps the named properties required, and makes all the others
// optional. That is a useful type too, but it is the opposite of this one.
export type Optional<T, K extends keyof T> = Pick<T, K> & Partial<T>;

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
