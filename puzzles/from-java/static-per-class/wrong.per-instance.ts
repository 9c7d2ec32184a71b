// Now every object has an id of its own. Two positions are the same
// kind of thing, and must share one.
import { nextId } from "./library";

export abstract class Component<T extends Component<T>> {
  readonly kindId: number;

  constructor() {
    this.kindId = nextId();
  }
}

export class Position extends Component<Position> {
  x = 0;
  y = 0;
}

export class Health extends Component<Health> {
  points = 100;
}
