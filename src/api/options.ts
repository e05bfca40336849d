export interface ServerOptions {
  readonly host?: string;
  /** 0 picks a free one. */
  readonly port?: number;
  /** Lets MCP clients start and cancel executions. */
  readonly allowMcpExecute?: boolean;
}

export const DEFAULT_OPTIONS: Required<ServerOptions> = {
  host: "127.0.0.1",
  port: 4000,
  allowMcpExecute: false,
};

export interface Server {
  /** GraphQL is at `/graphql` below it. */
  readonly url: string;
  /** Leaves the world open. */
  close(): Promise<void>;
}
