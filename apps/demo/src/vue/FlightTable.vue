<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { type Component, computed, useTemplateRef } from 'vue'
import type { Flight } from '../data/types.ts'
import { COLUMNS, OVERSCAN, ROW_HEIGHT } from '../table.ts'

const { rows } = defineProps<{ rows: readonly Flight[]; row: Component<{ flight: Flight }> }>()
const scroller = useTemplateRef<HTMLElement>('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  })),
)
</script>

<template>
  <div ref="scroller" class="flights" role="group" aria-label="Flights" tabindex="0">
    <table :aria-rowcount="rows.length + 1">
      <thead>
        <tr aria-rowindex="1">
          <th v-for="column in COLUMNS" :key="column">{{ column }}</th>
        </tr>
      </thead>
      <tbody :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <!-- The position stays out of the row's props, so a row that only moves does not render. -->
        <tr
          v-for="{ index, start, size } in virtualizer.getVirtualItems()"
          :key="rows[index].id"
          :aria-rowindex="index + 2"
          :style="{ top: `${start}px`, height: `${size}px` }"
        >
          <component :is="row" :flight="rows[index]" />
        </tr>
      </tbody>
    </table>
  </div>
</template>
