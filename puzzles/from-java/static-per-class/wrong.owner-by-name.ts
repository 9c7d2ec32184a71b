// This spots an inherited id by the name of its owner. When one mod's `Armour`
// extends another mod's `Armour`, the names match and the id is shared.
import { nextId } from "./library";

export abstract class Component {
  private static id = 0;
  private static owner = "";

  readonly kindId: number;

  constructor() {
    if (new.target.owner !== new.target.name) {
      new.target.owner = new.target.name;
      new.target.id = nextId();
    }
    this.kindId = new.target.id;
  }
}

export class Position extends Component {
  x = 0;
  y = 0;
}

export class Health extends Component {
  points = 100;
}
