import { nextId } from "./library";

export abstract class Component<T extends Component<T>> {
  private static firstOfKind: T | undefined;

  readonly kindId: number;

  constructor() {
    this.kindId = Component.firstOfKind?.kindId ?? nextId();
    Component.firstOfKind ??= this;
  }
}

export class Position extends Component<Position> {
  x = 0;
  y = 0;
}

export class Health extends Component<Health> {
  points = 100;
}
