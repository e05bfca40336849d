import type { Term } from "../knowledge/index.js";
import type { Step } from "../planning/index.js";
import { obtain, Signal, type Unsubscribe } from "../support/index.js";

export interface Command {
  readonly id: string;
  readonly execution: string;
  readonly name: string;
  readonly arguments: readonly Term[];
  readonly utterance?: string;
  readonly parameters: Step["parameters"];
  /** Asks the robot to stop the command of this id. */
  readonly cancel: boolean;
}

export type CommandStatus = "RUNNING" | "SUCCEEDED" | "FAILED" | "CANCELLED";

/** A robot's word on a command. */
export interface CommandReport {
  readonly id: string;
  readonly status: CommandStatus;
  /** From 0 to 1. */
  readonly progress?: number;
  readonly message?: string;
}

/** The line to one robot. A command stays on it until it is settled, and is sent again to whoever connects. */
export class RobotLink {
  /** Fires when the robot connects or disconnects. */
  readonly connection = new Signal<void>();
  private readonly commands = new Signal<Command>();
  private readonly unsettled = new Map<string, { command: Command; wasDelivered: boolean }>();

  get isConnected(): boolean {
    return this.commands.size > 0;
  }

  connect(receive: (command: Command) => void): Unsubscribe {
    const disconnect = this.commands.subscribe(receive);
    for (const entry of [...this.unsettled.values()]) {
      entry.wasDelivered = true;
      receive(entry.command);
    }
    this.connection.emit();
    return () => {
      disconnect();
      this.connection.emit();
    };
  }

  send(command: Command): void {
    this.unsettled.set(command.id, { command, wasDelivered: this.isConnected });
    this.commands.emit(command);
  }

  /** A robot that never got the command is not told to stop it. */
  cancel(id: string): void {
    const entry = this.unsettled.get(id);
    if (!entry?.wasDelivered) this.settle(id);
    else {
      entry.command = { ...entry.command, cancel: true };
      this.commands.emit(entry.command);
    }
  }

  settle(id: string): void {
    this.unsettled.delete(id);
  }
}

export class RobotLinks {
  private readonly links = new Map<Term, RobotLink>();

  to(robot: Term): RobotLink {
    return obtain(this.links, robot, () => new RobotLink());
  }
}
