import { feedTrial } from '../feed-model.ts'
import { Feed } from '../feed.ts'
import { Feed as FirstFeed } from '../first-feed.ts'
import { findFailure, report } from '../scripts.ts'

for (const [name, Subject] of Object.entries({ first: FirstFeed, second: Feed })) {
  const failure = findFailure(() => feedTrial(new Subject<number>()))
  console.log(`The ${name} attempt:`, failure ? report(failure) : 'No script fails.')
}
