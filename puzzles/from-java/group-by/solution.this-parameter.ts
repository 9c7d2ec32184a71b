import type { Inspection, Repair } from "./library";

export class TaskList<E> {
  readonly tasks: E[] = [];

  groupBy<K, Group extends TaskList<E>>(
    this: { tasks: E[]; empty(): Group },
    keyOf: (task: E) => K,
  ): Map<K, Group> {
    const groups = new Map<K, Group>();
    this.tasks.forEach((task) => {
      const key = keyOf(task);
      const group = groups.get(key) ?? this.empty();
      group.tasks.push(task);
      groups.set(key, group);
    });
    return groups;
  }

  empty(): TaskList<E> {
    return new TaskList<E>();
  }
}

export class Inspections extends TaskList<Inspection> {
  override empty(): Inspections {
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

  override empty(): Repairs {
    return new Repairs(this.hourlyRate);
  }

  cost(): number {
    const hours = this.tasks.reduce((n, task) => n + task.hours, 0);
    return hours * this.hourlyRate;
  }
}
