import { Store } from "../../common/store";
import { readSetting, saveSetting } from "../storage/settings";

export const showsHints = new Store(readSetting("inlay-hints") !== "1:off");

export function setShowsHints(isOn: boolean): void {
  showsHints.set(isOn);
  // The number is the format's version.
  saveSetting("inlay-hints", isOn ? "1:on" : "1:off");
}
