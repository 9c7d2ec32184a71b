import { assert, runTest, typeTest } from "covary/checks";
import { Box } from "./puzzle";

typeTest("a box remembers the type of any gift", () => {
  function wrapAndOpen<Gift>(gift: Gift): Gift {
    const box = new Box(gift);
    return box.open();
  }
});

typeTest("a gift does not come out as another type", () => {
  const box = new Box("mittens");
  // @ts-expect-error
  const voucher: number = box.open();
});

typeTest("the gift is still private, so the box has to be opened", () => {
  const box = new Box("mittens");
  // @ts-expect-error
  box.gift;
});

runTest("each box gives its own gift, every time it is opened", () => {
  const gifts = ["kite", 25, 0, null, { pieces: 500 }];
  const boxes = gifts.map((gift) => new Box(gift));
  boxes.forEach((box, at) => {
    assert(box.open() === gifts[at], "Something else came out.");
    assert(box.open() === gifts[at], "The gift was gone the second time.");
  });
});
