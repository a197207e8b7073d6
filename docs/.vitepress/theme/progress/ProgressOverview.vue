<script setup lang="ts">
import { withBase } from 'vitepress'
import { computed, onMounted, ref } from 'vue'
import { overviewOf } from '../../../../src/site/browser/store/overview.ts'
import { noWork } from '../../../../src/site/browser/store/work.ts'
import type { ListedExercise } from './listed-exercise.ts'
import ProgressFiles from './ProgressFiles.vue'
import StorageNotice from './StorageNotice.vue'
import { tabStore } from './tab-store.ts'
import './progress.css'

const { exercises } = defineProps<{ exercises: ListedExercise[] }>()

const isMounted = ref(false)
onMounted(() => (isMounted.value = true))

const overview = computed(() =>
  overviewOf(exercises, (id) => (isMounted.value ? tabStore().read(id) : noWork)),
)
const lead = computed(() => {
  const { next, passed } = overview.value
  return next?.isStarted ? 'Go on with' : passed > 0 ? 'Next comes' : 'Start with'
})

function share(count: number): { width: string } {
  return { width: `${(100 * count) / exercises.length}%` }
}
</script>

<template>
  <StorageNotice all />
  <section class="progress-overview" aria-label="Your progress">
    <div class="progress-totals">
      <strong>{{ overview.passed }} of {{ exercises.length }} passed</strong>
      <span v-if="overview.started > 0">{{ overview.started }} in progress</span>
    </div>
    <div class="progress-bar">
      <span class="passed" :style="share(overview.passed)" />
      <span class="started" :style="share(overview.started)" />
    </div>
    <div v-if="overview.next" class="progress-next">
      {{ lead }}
      <a :href="withBase(overview.next.exercise.href)">{{ overview.next.exercise.title }}</a>
    </div>
    <div v-else class="progress-next">That is all of them. Well done.</div>
    <ProgressFiles :exercises :disabled="!isMounted" />
  </section>
</template>
