// With several names in `K`, `T[K]` is the union of all their types, and
// `Record` gives that union to each. A `title` could now be `true`.
export type Optional<T, K extends keyof T> = Omit<T, K> &
  Partial<Record<K, T[K]>>;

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
