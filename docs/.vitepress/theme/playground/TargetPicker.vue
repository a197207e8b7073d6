<script setup lang="ts">
// Reads and rewrites the program's import of MyRc.
import { computed } from 'vue'
import {
  implementationOf,
  retarget,
} from '../../../../src/site/browser/playground/implementations.ts'
import { data } from './book.data.ts'

const source = defineModel<string>({ required: true })

const target = computed({
  get: () => implementationOf(source.value, data.implementations)?.specifier ?? '',
  set: (specifier) => (source.value = retarget(source.value, specifier, data.implementations)),
})
</script>

<template>
  <label class="pg-target">
    Run against
    <select v-model="target" :disabled="!target">
      <option v-if="!target" value="">Import MyRc to choose</option>
      <option
        v-for="{ specifier, chapter, stages } in data.implementations"
        :key="specifier"
        :value="specifier"
      >
        {{
          chapter
            ? `Chapter ${chapter.number}: ${chapter.title.replaceAll('`', '')}`
            : stages
              ? 'Your my-rc.ts'
              : 'The finished library'
        }}
      </option>
    </select>
  </label>
</template>
