import { Component, type ReactNode } from "react";
import { messageOf } from "../../common/problem";
import { Message } from "./Message";

interface State {
  readonly message?: string;
}

export class ErrorBoundary extends Component<
  { readonly children: ReactNode; readonly fallback?: (message: string) => ReactNode },
  State
> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    if (this.props.fallback) return this.props.fallback(message);
    return (
      <Message
        title="This page could not be shown"
        detail={`Your work is safe, and reloading usually helps. (${message})`}
        action={{ label: "Reload", run: () => location.reload() }}
      />
    );
  }
}
