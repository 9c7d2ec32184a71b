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
