// The grant finder works, but `MessageFinderAction` now needs a type argument,
// and the older code that names it does not give one.
import { ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";

export class MessageFinderAction<M extends Message>
  extends ObjectFinder<M>
{
  unread(): M[] {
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
