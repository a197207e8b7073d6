<script setup lang="ts">
import { computed } from 'vue'
import CodeDiff from '../editor/CodeDiff.vue'
import { useExercise } from './context.ts'

const { exercise, draft, solutionShown } = useExercise()
const { source } = draft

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
    <p v-if="solutionShown" class="bench-note">
      {{
        source === solution
          ? 'Your code is the same as ours.'
          : 'Lines marked − are yours, and lines marked + are ours. Any code that passes the tests is a solution.'
      }}
    </p>
    <CodeDiff
      v-if="solutionShown && source !== solution"
      :from="source"
      :to="solution"
      label="Our solution, compared with your code"
    />
    <slot v-else name="listing" />
  </details>
</template>
