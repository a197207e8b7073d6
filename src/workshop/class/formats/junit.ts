// A suite for each learner, and a case for each exercise.
import XmlBuilder from 'fast-xml-builder'
import { firstLine, lines, oneLine } from '../plain-text.ts'
import type { Learner, Result } from '../results.ts'

export function asJunit(learners: Learner[]): string {
  const builder = new XmlBuilder({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    format: true,
    suppressEmptyNode: true,
    // Or a learner named "true" would become an attribute with no value.
    suppressBooleanAttributes: false,
  })
  return builder.build({
    '?xml': { '@version': '1.0', '@encoding': 'UTF-8' },
    testsuites: {
      '@name': 'reinventing-rc',
      ...totals(learners.flatMap(({ results }) => results)),
      testsuite: learners.map(({ name, results }) => ({
        '@name': oneLine(name),
        ...totals(results),
        testcase: results.map((result) => testCase(name, result)),
      })),
    },
  })
}

/** A missing file is no skip, which would show a learner who did nothing as green. */
function elementOf({ status }: Result): 'failure' | 'error' | undefined {
  if (status === 'passed') return undefined
  return status === 'failed' ? 'failure' : 'error'
}

function totals(results: Result[]): Record<string, number> {
  return {
    '@tests': results.length,
    '@failures': results.filter((it) => elementOf(it) === 'failure').length,
    '@errors': results.filter((it) => elementOf(it) === 'error').length,
  }
}

function testCase(learner: string, result: Result): object {
  const { id, status, passed, total, reason = '', failedTests } = result
  const names = { '@classname': oneLine(learner), '@name': id }
  const element = elementOf(result)
  if (!element) return names

  const details = [
    `${passed} of ${total} tests pass.`,
    ...(failedTests.length > 0 ? failedTests.map((it) => `${it.name}\n${it.message}`) : [reason]),
  ]
  const text = lines(details.join('\n\n'))
  return { ...names, [element]: { '@type': status, '@message': firstLine(reason), '#text': text } }
}
