// Even inside `Inspections`, `this` may stand for a subclass that nobody has written
// yet. A `new Inspections()` would not be one of those.
import type { Inspection, Repair } from "./library";

export abstract class TaskList<E> {
  readonly tasks: E[] = [];

  groupBy<K>(keyOf: (task: E) => K): Map<K, this> {
    const groups = new Map<K, this>();
    this.tasks.forEach((task) => {
      const key = keyOf(task);
      const group = groups.get(key) ?? this.empty();
      group.tasks.push(task);
      groups.set(key, group);
    });
    return groups;
  }

  protected abstract empty(): this;
}

export class Inspections extends TaskList<Inspection> {
  protected empty(): this {
    return new Inspections();
  }

  failures(): number {
    return this.tasks.filter((task) => !task.passed).length;
  }
}

export class Repairs extends TaskList<Repair> {
  constructor(readonly hourlyRate: number) {
    super();
  }

  protected empty(): this {
    return new Repairs(this.hourlyRate);
  }

  cost(): number {
    const hours = this.tasks.reduce((n, task) => n + task.hours, 0);
    return hours * this.hourlyRate;
  }
}
