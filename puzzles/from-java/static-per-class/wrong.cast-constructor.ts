// `this.constructor` is typed only as `Function`, so this cast is common. You
// can do without it: in a constructor, `new.target` is the same class, and has
// its type already. See [when a cast is right](#/.concept/assertions).
import { nextId } from "./library";

export abstract class Component {
  private static id = 0;

  readonly kindId: number;

  constructor() {
    const kind = this.constructor as typeof Component;
    // Reading `id` would also find a superclass's, so ask whose it is.
    if (!Object.hasOwn(kind, "id")) {
      kind.id = nextId();
    }
    this.kindId = kind.id;
  }
}

export class Position extends Component {
  x = 0;
  y = 0;
}

export class Health extends Component {
  points = 100;
}
