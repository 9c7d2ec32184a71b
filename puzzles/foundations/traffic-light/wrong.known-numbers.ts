// These are the numbers on one sign. The next sign will have others: the
// constraint should admit any number, and leave each call to say which.
export class Cycle<State extends string | 50 | 60 | 70> {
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
  const light = new Cycle(["red", "ready", "green", "amber"]);
  const lines: string[] = [];
  while (lines.length < changes) {
    lines.push(`${light.current} for ${seconds[light.current]}s`);
    light.advance();
  }
  return lines;
}
