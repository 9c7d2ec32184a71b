// The casts claim that every row is a grant, but the constructor
// accepts any message. Hand it a reminder, and `pounds` is `undefined`.
import { ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";

export class MessageFinderAction extends ObjectFinder<Message> {
  unread(): Message[] {
    return this.query((message) => !message.read);
  }
}

export class MessageDashboardAction {
  constructor(protected readonly messages: readonly Message[]) {}

  headline(): string {
    return `Messages today: ${this.messages.length}`;
  }
}

export class GrantFinderAction extends MessageFinderAction {
  atLeast(pounds: number): GrantMessage[] {
    return this.query(
      (grant) => (grant as GrantMessage).pounds >= pounds,
    ) as GrantMessage[];
  }
}
