// The cast says that the state is in the table, and nobody checks. Add a
// flashing state to the cycle, and it will compile and last for `undefined`
// seconds.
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
  const light = new Cycle(["red", "ready", "green", "amber"]);
  const lines: string[] = [];
  while (lines.length < changes) {
    const state = light.current as keyof typeof seconds;
    lines.push(`${state} for ${seconds[state]}s`);
    light.advance();
  }
  return lines;
}
