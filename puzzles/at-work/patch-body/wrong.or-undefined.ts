// A property that may be `undefined` must still be written out. Only `?`
// lets it be left out, and a mapped type gives that to all of its properties
// or to none.
export type Optional<T, K extends keyof T> = {
  [P in keyof T]: P extends K ? T[P] | undefined : T[P];
};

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
