// It compiles, now that the static does not mention `T`. But there is
// still only one of it, so the first component ever made settles the id
// for every kind.
import { nextId } from "./library";

export abstract class Component<T extends Component<T>> {
  private static id: number | undefined;

  readonly kindId: number;

  constructor() {
    this.kindId = Component.id ??= nextId();
  }
}

export class Position extends Component<Position> {
  x = 0;
  y = 0;
}

export class Health extends Component<Health> {
  points = 100;
}
