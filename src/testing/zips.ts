/** For tests: zips made by another library than Covary's, as a user's are. */
import { zipSync } from "fflate";
import type { PackFiles } from "../pack/pack";

export function zipOf(files: PackFiles): Uint8Array {
  return zipSync(Object.fromEntries(files));
}
