// Nearly. Statics are inherited: once `Health` has an id, `Shield`
// finds that one, and never takes its own.
import { nextId } from "./library";

export abstract class Component<T extends Component<T>> {
  private static id: number | undefined;

  readonly kindId: number;

  constructor() {
    this.kindId = new.target.id ??= nextId();
  }
}

export class Position extends Component<Position> {
  x = 0;
  y = 0;
}

export class Health extends Component<Health> {
  points = 100;
}
