import { Component, Suspense, type ReactNode } from "react";
import { toFailure } from "../../graph/errors.ts";
import type { AppStore } from "../../store/state.ts";
import { StoreContext } from "../context.ts";
import { Button } from "./button.tsx";

interface Props {
  readonly name: string;
  readonly children: ReactNode;
  /** Hears of the failure, for a part that has no place of its own to show it. */
  onFailure?(message: string): void;
}

/** Keeps a failure inside one panel, which tries again when the document or the run changes. It may load lazily. */
export class Boundary extends Component<Props, { cause?: string }> {
  static override contextType = StoreContext;
  declare context: AppStore | undefined;
  override state: { cause?: string } = {};
  private stop: (() => void) | undefined;

  static getDerivedStateFromError = (error: unknown) => ({ cause: toFailure(error).message });

  private readonly retry = () => this.state.cause !== undefined && this.setState({ cause: undefined });
  private readonly message = () => `“${this.props.name}” ran into a problem: ${this.state.cause}. Your graph is safe.`;

  override componentDidMount() {
    this.stop = this.context?.subscribe((now, old) => (now.doc !== old.doc || now.run !== old.run) && this.retry());
  }

  override componentWillUnmount() {
    this.stop?.();
  }

  override componentDidCatch() {
    this.props.onFailure?.(this.message());
  }

  override render() {
    if (this.state.cause === undefined) return <Suspense>{this.props.children}</Suspense>;
    if (this.props.onFailure) return null;
    return (
      <div role="alert" className="note error stack tight">
        <p>{this.message()}</p>
        <Button onClick={this.retry}>Try again</Button>
      </div>
    );
  }
}
