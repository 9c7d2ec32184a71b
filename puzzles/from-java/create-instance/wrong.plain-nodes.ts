// Every signature is true, but they say too little. Someone holding a `HeadingType`
// can no longer set the `level` of the heading that it makes.
import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType {
  abstract readonly label: string;

  abstract createInstance(): PageNode;

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}

export class HeadingType extends NodeType {
  readonly label = "Heading";

  createInstance(): PageNode {
    return new Heading();
  }
}

export class PictureType extends NodeType {
  readonly label = "Picture";

  createInstance(): PageNode {
    return new Picture();
  }
}
