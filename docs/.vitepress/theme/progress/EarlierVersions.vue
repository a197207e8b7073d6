<script setup lang="ts">
import { computed, ref } from 'vue'
import type { EarlierVersion } from '../../../../src/site/browser/store/work.ts'
import type { Draft } from './use-draft.ts'
import './progress.css'

const props = defineProps<{ draft: Draft }>()

const versions = computed(() => props.draft.earlier.value)
const summary = ref<HTMLElement>()
/** The text last restored. While it is on show the fold stays, so that the focus has a home. */
const restored = ref<string>()
const isRestored = computed(() => restored.value === props.draft.source.value)

function restore({ source }: EarlierVersion): void {
  props.draft.replace(source, 'Before restoring another version')
  restored.value = source
  summary.value?.focus()
}

function timeOf({ at }: EarlierVersion): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
}
</script>

<template>
  <details v-if="versions.length > 0 || isRestored" class="earlier-versions">
    <summary ref="summary">Earlier versions ({{ versions.length }})</summary>
    <div aria-live="polite">{{ isRestored ? 'That version is back in the editor.' : '' }}</div>
    <div v-for="version in versions" :key="version.source" class="earlier-version">
      <details>
        <summary>
          {{ version.why }}
          <span class="when">{{ timeOf(version) }}</span>
          <span v-if="version.passed" class="passed">passed</span>
        </summary>
        <pre tabindex="0">{{ version.source }}</pre>
      </details>
      <button
        type="button"
        class="progress-button"
        :aria-label="`Restore: ${version.why}, ${timeOf(version)}`"
        @click="restore(version)"
      >
        Restore
      </button>
    </div>
  </details>
</template>
