import { assertEqual, runTest, typeTest } from "covary/checks";
import { pageCount, setting, type Settings } from "./puzzle";

const saved: Partial<Settings> = { sounds: false };

runTest("a call with a fallback gets a definite value", () => {
  const sounds: boolean = setting(saved, "sounds", true);
  assertEqual(sounds, false);
  assertEqual(pageCount(saved, 60), 3);
});

typeTest("with no fallback, the result may be `undefined`", () => {
  setting(saved, "signature")?.trim();
  // @ts-expect-error
  setting(saved, "signature").trim();
});

typeTest("so it may with a fallback that may be `undefined`", () => {
  function read(teamSize: number | undefined) {
    const size = setting(saved, "pageSize", teamSize);
    // @ts-expect-error
    size.toFixed();
  }
});

typeTest("the fallback must suit the setting", () => {
  // @ts-expect-error
  setting(saved, "pageSize", "25");
});
