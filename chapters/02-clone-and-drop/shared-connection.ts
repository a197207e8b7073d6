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
  return MyRc.new(connection, (value) => value.close())
}

/**
 * Sends `JOIN <name>`, and returns a channel that keeps the connection open. The
 * channel's last drop sends `PART <name>`. `connection` is lent.
 */
export function join(connection: MyRc<Connection>, name: string): MyRc<Channel> {
  // Before the clone: if this throws, there is nothing to give back.
  connection.value.send(`JOIN ${name}`)
  return MyRc.new({ name, connection: connection.clone() }, leave)
}

function leave(channel: Channel): void {
  // Before the drop: the channel's share may be all that keeps the connection open.
  channel.connection.value.send(`PART ${channel.name}`)
  dropFields(channel)
}

/** Sends `SAY <name> <text>`. `channel` is lent. */
export function say(channel: MyRc<Channel>, text: string): void {
  // No clone: the caller's handle keeps the channel alive, and that the connection.
  const { name, connection } = channel.value
  connection.value.send(`SAY ${name} ${text}`)
}
