export interface Photo {
  readonly caption: string;
  /** Milliseconds since 1970. */
  readonly uploadedAt: number;
}

export interface Recording {
  readonly species: string;
  readonly seconds: number;
  /** Milliseconds since 1970. */
  readonly uploadedAt: number;
}
