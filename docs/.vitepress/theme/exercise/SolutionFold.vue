<script setup lang="ts">
import { computed } from 'vue'
import CodeDiff from '../editor/CodeDiff.vue'
import { useExercise } from './context.ts'

const { exercise, draft, isOwn, solutionShown } = useExercise()
const source = computed(() => draft.value.source.value)
/** A diff against a design of the reader's own would show nothing, so ours is set against ours. */
const before = exercise.stage?.before ?? ''

/** Keeping the starter's opening comment is no difference worth showing. */
const solution = computed(() => {
  const { preamble, solution } = exercise
  return source.value.startsWith(preamble) ? preamble + solution : solution
})
</script>

<template>
  <details
    class="fold solution"
    :open="solutionShown"
    @toggle="solutionShown = ($event.target as HTMLDetailsElement).open"
  >
    <summary>Show the solution</summary>
    <slot />
    <template v-if="solutionShown && isOwn && before !== exercise.solution">
      <p class="bench-note">
        This is what the stage changes in our file. Yours need not look like it: any code that
        passes the tests is a solution.
      </p>
      <CodeDiff :from="before" :to="exercise.solution" label="Our code for this stage" />
    </template>
    <template v-else-if="solutionShown && !isOwn">
      <p class="bench-note">
        {{
          source === solution
            ? 'Your code is the same as ours.'
            : 'Lines marked − are yours, and lines marked + are ours. Any code that passes the tests is a solution.'
        }}
      </p>
      <CodeDiff
        v-if="source !== solution"
        :from="source"
        :to="solution"
        label="Our solution, compared with your code"
      />
      <slot v-else name="listing" />
    </template>
    <slot v-else name="listing" />
  </details>
</template>
