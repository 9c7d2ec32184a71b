// The signatures agree now, so the error has moved into the bodies. A caller may ask
// `HeadingType` for an `N` of `Picture`, and `new Heading()` is not one.
import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType {
  abstract readonly label: string;

  abstract createInstance<N extends PageNode>(): N;

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}

export class HeadingType extends NodeType {
  readonly label = "Heading";

  createInstance<N extends PageNode>(): N {
    return new Heading();
  }
}

export class PictureType extends NodeType {
  readonly label = "Picture";

  createInstance<N extends PageNode>(): N {
    return new Picture();
  }
}
