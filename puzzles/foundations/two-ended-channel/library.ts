export interface Notice {
  readonly text: string;
}

export interface Alarm extends Notice {
  readonly floor: number;
}
