import { dropFields, MyRc } from 'reinventing-rc'

export interface Connection {
  /** Throws if the line cannot be sent. */
  send(line: string): void
  close(): void
}

export interface Channel {
  name: string
  /** The channel's own share of the connection. */
  connection: MyRc<Connection>
}

/** Takes over `connection`, and closes it when its last handle is dropped. */
export function share(connection: Connection): MyRc<Connection> {
  // TODO
  throw new Error('TODO: write share')
}

/**
 * Sends `JOIN <name>`, and returns a channel that keeps the connection open. The
 * channel's last drop sends `PART <name>`. `connection` is lent.
 */
export function join(connection: MyRc<Connection>, name: string): MyRc<Channel> {
  // TODO
  throw new Error('TODO: write join')
}

/** Sends `SAY <name> <text>`. `channel` is lent. */
export function say(channel: MyRc<Channel>, text: string): void {
  // TODO
  throw new Error('TODO: write say')
}
