// The groups are now the right objects, but `groupBy` does not say so. Its callers
// are promised plain task lists, which have no `failures` and no `cost`.
import type { Inspection, Repair } from "./library";

export class TaskList<E> {
  readonly tasks: E[] = [];

  groupBy<K>(keyOf: (task: E) => K): Map<K, TaskList<E>> {
    const groups = new Map<K, TaskList<E>>();
    this.tasks.forEach((task) => {
      const key = keyOf(task);
      const group = groups.get(key) ?? this.empty();
      group.tasks.push(task);
      groups.set(key, group);
    });
    return groups;
  }

  protected empty(): TaskList<E> {
    return new TaskList<E>();
  }
}

export class Inspections extends TaskList<Inspection> {
  protected override empty(): Inspections {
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

  protected override empty(): Repairs {
    return new Repairs(this.hourlyRate);
  }

  cost(): number {
    const hours = this.tasks.reduce((n, task) => n + task.hours, 0);
    return hours * this.hourlyRate;
  }
}
