// A plug-in that forgets `createInstance` now compiles, and throws when the menu
// opens. While the method was `abstract`, the compiler caught that.
import { Heading, PageNode, Picture } from "./library";

export abstract class NodeType {
  abstract readonly label: string;

  createInstance(): PageNode {
    throw new Error("Not implemented");
  }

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
