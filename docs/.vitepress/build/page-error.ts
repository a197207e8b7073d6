/** Everything that is wrong with one page or more. Each line of `problems` names its page. */
export class PageError extends Error {
  constructor(readonly problems: string[]) {
    super(problems.join('\n\n'))
    // The frames of the site's own code would only bury the message.
    this.stack = ''
  }
}
