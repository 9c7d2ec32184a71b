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

runTest("every call makes a fresh node", () => {
  for (const type of [new HeadingType(), new PictureType()]) {
    assert(type.createInstance() !== type.createInstance(), "A node was reused.");
  }
});

runTest("one menu previews all the node types", () => {
  const menu: SomeNodeType[] = [new HeadingType(), new PictureType()];
  const previews: string[] = menu.map((type) => type.preview());
  assertEqual(previews, ["Heading: <h2></h2>", 'Picture: <img src="blank.png">']);
});

runTest("a preview shows whatever `createInstance` makes", () => {
  const title = Object.assign(new Heading(), { level: 1 });
  const type = Object.assign(new HeadingType(), { createInstance: () => title });
  assertEqual(type.preview(), "Heading: <h1></h1>");
});
