<script setup lang="ts">
import type { ByteBlock, ByteRow } from '../../../../src/site/stepper/bytes.ts'
import './bytes.css'

defineProps<{ blocks: ByteBlock[] }>()

function sum({ size, valueSize, padding }: ByteBlock): string {
  const header = size - valueSize - padding
  return `${size} bytes = ${header} header + ${valueSize} value${padding ? ` + ${padding} padding` : ''}`
}

function isUnknown(cell: string): boolean {
  return cell === 'value' || cell === 'padding'
}

function valueRows({ rows }: ByteBlock): ByteRow[] {
  return rows.filter(({ field }) => field === 'value')
}
</script>

<template>
  <figure class="byte-view">
    <table v-for="(block, b) in blocks" :key="b">
      <caption>
        <b>{{ block.address }}</b>
        {{
          sum(block)
        }}
      </caption>
      <thead>
        <tr>
          <th scope="col">address</th>
          <th scope="col">offset</th>
          <th scope="col">bytes</th>
          <th scope="col">meaning</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in block.rows" :key="row.offset" :class="row.field">
          <th scope="row">{{ row.address }}</th>
          <td class="offset">+{{ row.offset }}</td>
          <td>
            <div v-if="row.skipped" class="skipped">⋮ {{ row.skipped }} more</div>
            <div class="bytes">
              <template v-for="(cell, i) in row.cells" :key="i">
                <span
                  v-if="isUnknown(cell)"
                  :class="[cell, { gone: !block.live }]"
                  role="img"
                  :aria-label="cell"
                />
                <span v-else :class="{ set: cell !== '00' }">{{ cell }}</span>
              </template>
            </div>
          </td>
          <td v-if="row.field !== 'value'" class="meaning">
            {{ row.field }} <code>{{ block[row.field] }}</code>
          </td>
          <td
            v-else-if="row === valueRows(block)[0]"
            class="meaning"
            :rowspan="valueRows(block).length"
          >
            value <code v-if="block.live">{{ block.value }}</code> <i v-else>{{ block.value }}</i>
          </td>
        </tr>
      </tbody>
    </table>
    <figcaption>
      <span><span class="swatch set" /> header: the real bytes, lowest first</span>
      <span><span class="swatch value" /> value: the room it takes, by a model of 64-bit Rust</span>
      <span v-if="blocks.some(({ padding }) => padding > 0)"
        ><span class="swatch padding" /> padding</span
      >
    </figcaption>
  </figure>
</template>
