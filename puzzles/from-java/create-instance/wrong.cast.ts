// The cast makes no node into another. Ask `HeadingType` for a `Picture` and you get
// a heading whose `source` is undefined, with the compiler's blessing.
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
    return new Heading() as PageNode as N;
  }
}

export class PictureType extends NodeType {
  readonly label = "Picture";

  createInstance<N extends PageNode>(): N {
    return new Picture() as PageNode as N;
  }
}
