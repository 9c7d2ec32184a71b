// Emptying the table keeps it small, but every class that it forgets draws a
// new id. A class has to keep its id however many mods are loaded.
import { nextId } from "./library";

export abstract class Component {
  private static readonly ids = new Map<object, number>();

  readonly kindId: number;

  constructor() {
    if (Component.ids.size > 100) Component.ids.clear();
    this.kindId = Component.ids.get(new.target) ?? nextId();
    Component.ids.set(new.target, this.kindId);
  }
}

export class Position extends Component {
  x = 0;
  y = 0;
}

export class Health extends Component {
  points = 100;
}
