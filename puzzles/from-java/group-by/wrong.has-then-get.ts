// The `!` is true here, and common, since the compiler does not connect `has`
// with `get`. But you can do without it: call `get` first, and start a new
// group if that gives `undefined`. See [when an assertion is
// right](#/.concept/assertions).
import type { Inspection, Repair } from "./library";

export abstract class TaskList<E, Self extends TaskList<E, Self>> {
  readonly tasks: E[] = [];

  groupBy<K>(keyOf: (task: E) => K): Map<K, Self> {
    const groups = new Map<K, Self>();
    this.tasks.forEach((task) => {
      const key = keyOf(task);
      if (!groups.has(key)) groups.set(key, this.empty());
      const group = groups.get(key)!;
      group.tasks.push(task);
    });
    return groups;
  }

  protected abstract empty(): Self;
}

export class Inspections extends TaskList<Inspection, Inspections> {
  protected empty(): Inspections {
    return new Inspections();
  }

  failures(): number {
    return this.tasks.filter((task) => !task.passed).length;
  }
}

export class Repairs extends TaskList<Repair, Repairs> {
  constructor(readonly hourlyRate: number) {
    super();
  }

  protected empty(): Repairs {
    return new Repairs(this.hourlyRate);
  }

  cost(): number {
    const hours = this.tasks.reduce((n, task) => n + task.hours, 0);
    return hours * this.hourlyRate;
  }
}
