// That is the right family, and `query` is back. But look at what it
// returns: plain messages, which have no `pounds`. Where was that
// decided?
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
    return this.query((grant) => grant.pounds >= pounds);
  }
}
