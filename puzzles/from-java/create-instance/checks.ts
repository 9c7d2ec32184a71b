import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { Heading, PageNode, Picture } from "./library";
import { HeadingType, NodeType, PictureType } from "./puzzle";

/** A node type, when we do not know which one. */
type SomeNodeType = InstanceType<typeof NodeType>;

typeTest("a known node type makes a known kind of node", () => {
  const heading: Heading = new HeadingType().createInstance();
  const picture: Picture = new PictureType().createInstance();
});

typeTest("a `HeadingType` cannot be asked for a picture", () => {
  // @ts-expect-error
  const picture: Picture = new HeadingType().createInstance();
});

typeTest("an unknown node type makes a node, but not one of your choosing", () => {
  function insert(type: SomeNodeType) {
    const node: PageNode = type.createInstance();
    // @ts-expect-error
    const picture: Picture = type.createInstance();
  }
});

typeTest("a plug-in's node type may make a new kind of node", () => {
  class Divider extends PageNode {
    thickness = 1;
    render = () => "<hr>";
  }
  const create: SomeNodeType["createInstance"] = () => new Divider();
  return (node: PageNode): SomeNodeType["createInstance"] => () => node;
});

typeTest("a plug-in cannot forget to say what it makes", () => {
  type Arguments = ConstructorParameters<typeof NodeType>;
  const Base: abstract new (...args: Arguments) => SomeNodeType = NodeType;
  // @ts-expect-error
  new (class extends Base { readonly label = "Divider" })();
});

runTest("both are still node types, and make a fresh node at every call", () => {
  for (const type of [new HeadingType(), new PictureType()]) {
    assert(type instanceof NodeType, "A subclass no longer extends `NodeType`.");
    assert(type.createInstance() !== type.createInstance(), "A node was reused.");
  }
});

runTest("one menu previews all the node types", () => {
  const menu: SomeNodeType[] = [new HeadingType(), new PictureType()];
  const previews: string[] = menu.map((type) => type.preview());
  assertEqual(previews, ["Heading: <h2></h2>", 'Picture: <img src="blank.png">']);
});

runTest("a preview shows the label, and whatever `createInstance` makes", () => {
  for (const type of [new HeadingType(), new PictureType()]) {
    for (let n = 1; n <= 6; n++) {
      const node: PageNode = { render: () => `<hr size="${n}">` };
      Object.defineProperty(type, "label", { value: `Rule ${n}`, configurable: true });
      Object.assign(type, { createInstance: () => node });
      assertEqual(type.preview(), `Rule ${n}: <hr size="${n}">`);
    }
  }
});
