// Two classes with one name no longer share an id, but each evicts the other
// from the table, so neither keeps its own.
import { nextId } from "./library";

export abstract class Component {
  private static readonly ids = new Map<string, [object, number]>();

  readonly kindId: number;

  constructor() {
    const known = Component.ids.get(new.target.name);
    this.kindId = known?.[0] === new.target ? known[1] : nextId();
    Component.ids.set(new.target.name, [new.target, this.kindId]);
  }
}

export class Position extends Component {
  x = 0;
  y = 0;
}

export class Health extends Component {
  points = 100;
}
