// The types are right, but `skipTo` now ignores the state that it is given
// and moves on by one. That is only ever right by luck.
export class Cycle<State extends string | number> {
  private position = 0;

  constructor(private readonly states: readonly State[]) {}

  get current(): State {
    return this.states[this.position];
  }

  advance(): void {
    this.position = (this.position + 1) % this.states.length;
  }

  skipTo(state: State): void {
    this.advance();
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
