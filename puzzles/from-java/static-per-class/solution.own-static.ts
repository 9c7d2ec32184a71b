import { nextId } from "./library";

export abstract class Component {
  private static id = 0;

  readonly kindId: number;

  constructor() {
    // Reading `id` would also find a superclass's, so ask whose it is.
    if (!Object.hasOwn(new.target, "id")) {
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
