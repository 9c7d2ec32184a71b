export interface Settings {
  readonly theme: "paper" | "sepia" | "night";
  readonly fontSize: number;
  readonly justified: boolean;
}
