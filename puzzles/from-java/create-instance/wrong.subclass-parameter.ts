// `HeadingType<Heading>` declares a new type parameter that hides the class `Heading`.
// It tells `NodeType` nothing, and a real heading no longer fits the return type.
import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType {
  abstract readonly label: string;

  abstract createInstance<N extends PageNode>(): N;

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}

export class HeadingType<Heading> extends NodeType {
  readonly label = "Heading";

  createInstance(): Heading {
    return new Heading();
  }
}

export class PictureType<Picture> extends NodeType {
  readonly label = "Picture";

  createInstance(): Picture {
    return new Picture();
  }
}
