import { assertEqual, runTest, typeTest } from "covary/checks";
import { absolute, preview } from "./puzzle";

runTest("one path gives a string, and a list gives a list", () => {
  const one: string = absolute("/mugs");
  const many: readonly string[] = absolute(["/a.png"]);
  assertEqual(one, "https://shop.example/mugs");
  assertEqual(many, ["https://shop.example/a.png"]);
});

typeTest("a value that could be either gives either", () => {
  function share(image: string | readonly string[]) {
    const urls = absolute(image);
    const either: string | readonly string[] = urls;
    // @ts-expect-error
    const one: string = urls;
    // @ts-expect-error
    const many: readonly string[] = urls;
  }
});

runTest("a preview has the page's URL and its image", () => {
  assertEqual(preview({ path: "/mugs", image: "/a.png" }), {
    url: "https://shop.example/mugs",
    image: "https://shop.example/a.png",
  });
});
