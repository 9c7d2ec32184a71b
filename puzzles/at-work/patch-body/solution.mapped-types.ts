export type Optional<T, K extends keyof T> = {
  [P in keyof T as P extends K ? never : P]: T[P];
} & { [P in K]?: T[P] };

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
