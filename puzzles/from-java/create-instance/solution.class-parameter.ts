import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType<N extends PageNode> {
  abstract readonly label: string;

  abstract createInstance(): N;

  preview(): string {
    return `${this.label}: ${this.createInstance().render()}`;
  }
}

export class HeadingType extends NodeType<Heading> {
  readonly label = "Heading";

  createInstance(): Heading {
    return new Heading();
  }
}

export class PictureType extends NodeType<Picture> {
  readonly label = "Picture";

  createInstance(): Picture {
    return new Picture();
  }
}
