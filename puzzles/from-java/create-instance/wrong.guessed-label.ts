// `preview` guesses the label from the node, so every plug-in is announced as a
// picture. Each node type already has a `label` of its own.
import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType {
  abstract readonly label: string;

  abstract createInstance(): PageNode;

  preview(): string {
    const node = this.createInstance();
    const label = node instanceof Heading ? "Heading" : "Picture";
    return `${label}: ${node.render()}`;
  }
}

export class HeadingType extends NodeType {
  readonly label = "Heading";

  createInstance(): Heading {
    return new Heading();
  }
}

export class PictureType extends NodeType {
  readonly label = "Picture";

  createInstance(): Picture {
    return new Picture();
  }
}
