import { messageOf } from "./problem";

/** A part of the judge could not be fetched or started, which is no fault of the attempt. */
export class LoadingError extends Error {
  static readonly throwFor = (cause: unknown): never => {
    throw new LoadingError(messageOf(cause));
  };
}
