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

export class GrantFinderAction extends ObjectFinder<GrantMessage> {
  unread(): GrantMessage[] {
    return this.query(isUnread);
  }

  atLeast(pounds: number): GrantMessage[] {
    return this.query((grant) => grant.pounds >= pounds);
  }
}
