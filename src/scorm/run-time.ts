/** The course site's side of SCORM 1.2: an object called `API` in a window above the lesson's own. */

/** The name of the `<meta>` that tells a page it was packed for a course site. */
export const SCORM_META = "covary-scorm";

/** Every value crosses as a string, and success is `"true"`. */
export interface RunTime {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
  LMSGetLastError?(): unknown;
}

interface Frame {
  readonly API?: RunTime;
  readonly parent?: Frame;
  readonly opener?: unknown;
}

export function findRunTime(start: Frame): RunTime | undefined {
  const frames = new Set([start]);
  for (const frame of frames) {
    for (const next of [frame.parent, frame.opener]) if (next) frames.add(next);
    try {
      if (frame.API) return frame.API;
    } catch {
      // A window of another origin shows nothing but its parent and its opener.
    }
  }
  return undefined;
}

/** Makes one call into a run-time, which may refuse it by throwing as well as by answering `"false"`. */
export function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}
