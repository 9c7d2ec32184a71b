import { scope } from "./scope";

/**
 * Listens to the site's other tabs, and gives the function that tells them something. Firefox refuses a channel
 * where it blocks storage, and then tabs share nothing that they would need to hear of.
 */
export function otherTabs<Message>(
  topic: string,
  hear: (message: Message) => void,
): (message: Message) => void {
  try {
    const channel = new BroadcastChannel(`covary/${topic} ${scope}`);
    channel.addEventListener("message", ({ data }: MessageEvent<Message>) => hear(data));
    return (message) => channel.postMessage(message);
  } catch {
    return () => undefined;
  }
}
