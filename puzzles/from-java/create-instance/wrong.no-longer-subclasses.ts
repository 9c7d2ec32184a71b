// Without `extends`, the compiler has no override to object to. But these are no
// longer subclasses, and each needs a copy of all that `NodeType` does.
import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType {
  abstract readonly label: string;

  abstract createInstance(): PageNode;

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}

export class HeadingType {
  readonly label = "Heading";

  createInstance(): Heading {
    return new Heading();
  }

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}

export class PictureType {
  readonly label = "Picture";

  createInstance(): Picture {
    return new Picture();
  }

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}
