// The `!` is true here, and common, since the compiler does not connect `has`
// with `get`. But you can do without it: call `get` first, and draw a new id if
// that gives `undefined`. See [when an assertion is
// right](#/.concept/assertions).
import { nextId } from "./library";

export abstract class Component {
  private static readonly ids = new Map<object, number>();

  readonly kindId: number;

  constructor() {
    if (!Component.ids.has(new.target)) {
      Component.ids.set(new.target, nextId());
    }
    this.kindId = Component.ids.get(new.target)!;
  }
}

export class Position extends Component {
  x = 0;
  y = 0;
}

export class Health extends Component {
  points = 100;
}
