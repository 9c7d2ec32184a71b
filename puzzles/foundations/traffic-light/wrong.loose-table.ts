// Now the table claims to have a time for every string there is. The error
// has gone because the table has become as vague as the light.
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

const seconds: Record<string, number> = {
  red: 30,
  ready: 2,
  green: 25,
  amber: 3,
};

export function timetable(changes: number): string[] {
  const light = new Cycle(["red", "ready", "green", "amber"]);
  const lines: string[] = [];
  while (lines.length < changes) {
    lines.push(`${light.current} for ${seconds[light.current]}s`);
    light.advance();
  }
  return lines;
}
