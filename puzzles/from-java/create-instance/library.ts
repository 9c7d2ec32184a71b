export abstract class PageNode {
  abstract render(): string;
}

export class Heading extends PageNode {
  level = 2;

  render(): string {
    return `<h${this.level}></h${this.level}>`;
  }
}

export class Picture extends PageNode {
  source = "blank.png";

  render(): string {
    return `<img src="${this.source}">`;
  }
}
