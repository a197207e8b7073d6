// The mutation test leaves out tests that take seconds. The chapters' suites also run on our own
// engine, which has no tags, so there they are known by the thousands in their names.
import { beforeEach } from 'vitest'

beforeEach(({ task, skip }) => skip(/\d,000\b/.test(task.name)))
