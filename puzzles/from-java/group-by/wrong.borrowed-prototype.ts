// This object borrows the methods of the list, but no constructor ever ran for it.
// It has none of the `#private` fields of its class, so a method that uses one
// throws.
import type { Inspection, Repair } from "./library";

export class TaskList<E> {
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

  protected empty(): this {
    return { ...this, tasks: [], __proto__: this };
  }
}

export class Inspections extends TaskList<Inspection> {
  failures(): number {
    return this.tasks.filter((task) => !task.passed).length;
  }
}

export class Repairs extends TaskList<Repair> {
  constructor(readonly hourlyRate: number) {
    super();
  }

  cost(): number {
    const hours = this.tasks.reduce((n, task) => n + task.hours, 0);
    return hours * this.hourlyRate;
  }
}
