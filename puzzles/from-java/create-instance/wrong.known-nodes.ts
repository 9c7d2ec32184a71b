// A list of the nodes you have met leaves no room for the next plug-in. What do
// they all have in common?
import { Heading, PageNode, Picture } from "./library";

type Divider = PageNode & { thickness: number };

export abstract class NodeType {
  abstract readonly label: string;

  abstract createInstance(): Heading | Picture | Divider;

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
