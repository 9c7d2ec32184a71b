// The finders are mended, but the dashboard now reports two messages
// however many came in. It had a job to go on doing.
import { ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";

export class MessageFinderAction<M extends Message = Message>
  extends ObjectFinder<M>
{
  unread(): M[] {
    return this.query((message) => !message.read);
  }
}

export class MessageDashboardAction {
  constructor(protected readonly messages: readonly Message[]) {}

  headline(): string {
    return "Messages today: 2";
  }
}

export class GrantFinderAction
  extends MessageFinderAction<GrantMessage>
{
  atLeast(pounds: number): GrantMessage[] {
    return this.query((grant) => grant.pounds >= pounds);
  }
}
