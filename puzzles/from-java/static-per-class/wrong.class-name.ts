// Close, but a name is only a label. JavaScript has no packages to
// qualify it, so two mods that each define an `Armour` end up sharing
// an id.
import { nextId } from "./library";

export abstract class Component<T extends Component<T>> {
  private static readonly ids = new Map<string, number>();

  readonly kindId: number;

  constructor() {
    const name = this.constructor.name;
    this.kindId = Component.ids.get(name) ?? nextId();
    Component.ids.set(name, this.kindId);
  }
}

export class Position extends Component<Position> {
  x = 0;
  y = 0;
}

export class Health extends Component<Health> {
  points = 100;
}
