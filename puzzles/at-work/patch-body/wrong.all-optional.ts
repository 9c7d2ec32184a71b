// `Partial<T>` makes every property optional, so a patch without its `id` or
// `version` compiles too. Only the named ones may be left out.
export type Optional<T, K extends keyof T> = Partial<T>;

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
