<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue'
import './diff.css'

const props = defineProps<{ from: string; to: string; label: string }>()

const differ = shallowRef<typeof import('./diff-rows.ts')>()
const failedToLoad = ref(false)
const rows = computed(() => differ.value?.diffRows(props.from, props.to))
const tags = { add: 'ins', remove: 'del' }

onMounted(async () => {
  differ.value = await import('./diff-rows.ts').catch(() => undefined)
  failedToLoad.value = !differ.value
})
</script>

<template>
  <div class="code-diff" role="group" :aria-label="label">
    <p v-if="failedToLoad" role="alert">
      The comparison could not be downloaded. Check your connection and reload the page.
    </p>
    <p v-else-if="!rows">Comparing…</p>
    <p v-else-if="rows.length === 0">The two are the same, line for line.</p>
    <div v-else class="language-ts listing numbered">
      <pre
        class="tokens"
        tabindex="0"
      ><code><template v-for="(row, index) in rows" :key="index"><span
        v-if="'unchanged' in row"
        class="gap"
      >⋮ {{ row.unchanged }} unchanged {{ row.unchanged === 1 ? 'line' : 'lines' }}</span><component
        :is="row.change ? tags[row.change] : 'span'"
        v-else
        :class="['line', row.change && ['diff', row.change]]"
        :data-line="row.change ? undefined : row.number"
      ><span v-for="(token, at) in row.tokens" :key="at" :class="token.classes">{{ token.text }}</span></component>{{ '\n' }}</template></code></pre>
    </div>
  </div>
</template>
