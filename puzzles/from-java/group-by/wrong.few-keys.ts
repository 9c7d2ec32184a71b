// A `Map` takes any value as a key, and so did `groupBy`. With this bound you can
// no longer group by a number or by an object.
import type { Inspection, Repair } from "./library";

export abstract class TaskList<E, Self extends TaskList<E, Self>> {
  readonly tasks: E[] = [];

  groupBy<K extends string | boolean>(keyOf: (task: E) => K): Map<K, Self> {
    const groups = new Map<K, Self>();
    this.tasks.forEach((task) => {
      const key = keyOf(task);
      const group = groups.get(key) ?? this.empty();
      group.tasks.push(task);
      groups.set(key, group);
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
