<script setup lang="ts">
import { computed, onMounted, ref } from 'vue'
import { noticeText, type Notice } from '../../../../src/site/browser/store/notices.ts'
import { exportProgress } from './save-file.ts'
import { openDrafts, tabStore } from './tab-store.ts'
import './progress.css'

/** It speaks of the page's own drafts, or with `all` of every record. */
const props = defineProps<{ all?: boolean }>()

const isMounted = ref(false)
onMounted(() => (isMounted.value = true))

const notices = computed((): Notice[] => {
  if (!isMounted.value) return []
  const store = tabStore()
  return store.notices(props.all ? store.ids() : [...openDrafts].map(({ id }) => id))
})
</script>

<template>
  <div class="storage-notices" aria-live="polite">
    <div v-for="notice in notices" :key="`${notice.kind} ${notice.id}`" class="storage-notice">
      <span>{{ noticeText(notice) }}</span>
      <button
        v-if="notice.kind === 'conflict'"
        type="button"
        class="progress-button"
        @click="tabStore().dismissConflict(notice.id ?? '')"
      >
        Dismiss
      </button>
      <button v-else type="button" class="progress-button" @click="exportProgress">
        Export your work
      </button>
    </div>
  </div>
</template>
