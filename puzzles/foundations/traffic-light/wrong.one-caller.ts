// This mends one light. Every other caller still gets a cycle of `string`,
// and can skip to "gren", unless they too remember to list their states
// twice.
export class Cycle<State> {
  private position = 0;

  constructor(private readonly states: readonly State[]) {}

  get current(): State {
    return this.states[this.position];
  }

  advance(): void {
    this.position = (this.position + 1) % this.states.length;
  }

  skipTo(state: State): void {
    this.position = this.states.indexOf(state);
  }
}

const seconds = { red: 30, ready: 2, green: 25, amber: 3 };

export function timetable(changes: number): string[] {
  type Colour = "red" | "ready" | "green" | "amber";
  const light = new Cycle<Colour>(["red", "ready", "green", "amber"]);
  const lines: string[] = [];
  while (lines.length < changes) {
    lines.push(`${light.current} for ${seconds[light.current]}s`);
    light.advance();
  }
  return lines;
}
