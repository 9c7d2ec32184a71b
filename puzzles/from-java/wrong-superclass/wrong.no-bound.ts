// Without a bound, the message finder takes rows of any type, and `unread` has
// to guess at run time whether they are messages. Say what an `M` must be.
import { ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";

export class MessageFinderAction<M = Message> extends ObjectFinder<M> {
  unread(): M[] {
    return this.query(
      (row) => row instanceof Object && "read" in row && !row.read,
    );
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
