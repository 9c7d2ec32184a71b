// This finder keeps a tally of its own and never calls `query`, so the
// auditors do not hear of its searches. Why was `query` out of reach?
import { ObjectFinder } from "./library";
import type { GrantMessage, Message } from "./library";

const isUnread = (message: Message): boolean => !message.read;

export class MessageFinderAction extends ObjectFinder<Message> {
  unread(): Message[] {
    return this.query(isUnread);
  }
}

export class MessageDashboardAction {
  constructor(protected readonly messages: readonly Message[]) {}

  headline(): string {
    return `Messages today: ${this.messages.length}`;
  }
}

export class GrantFinderAction {
  queriesRun = 0;

  constructor(private readonly grants: readonly GrantMessage[]) {}

  unread(): GrantMessage[] {
    this.queriesRun += 1;
    return this.grants.filter(isUnread);
  }

  atLeast(pounds: number): GrantMessage[] {
    this.queriesRun += 1;
    return this.grants.filter((grant) => grant.pounds >= pounds);
  }
}
