// `MessageFinderAction` now accepts a type argument, and does nothing
// with it. `ObjectFinder` never gets to hear about grants.
import { ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";

export class MessageFinderAction<M extends Message = Message>
  extends ObjectFinder<Message>
{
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

export class GrantFinderAction
  extends MessageFinderAction<GrantMessage>
{
  atLeast(pounds: number): GrantMessage[] {
    return this.query((grant) => grant.pounds >= pounds);
  }
}
