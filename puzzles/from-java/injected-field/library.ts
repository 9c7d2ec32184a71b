export class Analytics {
  readonly visits: string[] = [];

  record(screen: string): void {
    this.visits.push(screen);
  }
}

export interface Display {
  readonly title: string;
}

export class InboxDisplay implements Display {
  readonly title = "Inbox";
  subjects: string[] = [];
  unreadOnly = false;
}
