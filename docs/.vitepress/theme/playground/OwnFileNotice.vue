<script setup lang="ts">
// Says what a program that imports the reader's file will run on, or that there is no such file.
import { withBase } from 'vitepress'
import {
  LIBRARY,
  OWN,
  type Stage,
} from '../../../../src/site/browser/playground/implementations.ts'
import type { OwnFile } from '../../../../src/site/browser/store/own-file.ts'
import { data } from './book.data.ts'

defineProps<{ own?: OwnFile }>()
defineEmits<{ switchTo: [specifier: string] }>()

const stages = data.implementations.find(({ specifier }) => specifier === OWN)!.stages!
const after = (id?: string): Stage =>
  stages[stages.findIndex((it) => it.id === id) + 1] ?? stages.at(-1)!
</script>

<template>
  <div class="bench-section pg-own" role="status">
    <template v-if="own">
      This runs on the <code>my-rc.ts</code> that you keep in this browser, which
      <template v-if="own.reached">
        has reached <code>{{ own.reached }}</code>.
      </template>
      <template v-else>has passed no stage yet.</template>
      {{ ' ' }}<a :href="withBase(after(own.reached).url)">Edit it</a>
    </template>
    <template v-else>
      <strong>You have no <code>my-rc.ts</code> in this browser.</strong>
      This program imports the <code>MyRc</code> that each reader builds, and a link does not carry
      that file.
      <div class="pg-choices">
        <a :href="withBase(stages[0]!.url)">Begin yours</a>
        <button type="button" class="pg-link" @click="$emit('switchTo', LIBRARY)">
          Switch to the library
        </button>
      </div>
    </template>
  </div>
</template>
