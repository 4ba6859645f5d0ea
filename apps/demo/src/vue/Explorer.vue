<script setup lang="ts">
import type { Component } from 'vue'
import { clearFilters } from '../actions.ts'
import { drawHistogram, drawRanking } from '../charts.ts'
import type { Flight } from '../data/types.ts'
import { formatDelay, formatFlights } from '../format.ts'
import type { Filters } from '../query/query.ts'
import type { Summary } from '../query/summarise.ts'
import type { UsePage } from '../table.ts'
import Chart from './Chart.vue'
import FilterForm from './FilterForm.vue'
import FlightTable from './FlightTable.vue'

defineProps<{ query: Filters; summary: Summary; usePage: UsePage; row: Component<{ flight: Flight }> }>()
</script>

<template>
  <section class="pane" aria-label="Vue">
    <header>
      <h2 class="vue">Vue</h2>
      <p>
        <b>{{ formatFlights(summary.count) }}</b>
        <template v-if="summary.count">, mean delay {{ formatDelay(summary.meanDelay) }} min</template>
      </p>
    </header>
    <FilterForm :query />
    <template v-if="summary.count">
      <FlightTable :count="summary.count" :use-page :row />
      <div class="charts">
        <Chart title="Flights by delay, in minutes" :draw="drawHistogram" :data="summary.histogram" />
        <Chart title="Busiest (mean delay)" :draw="drawRanking" :data="summary.ranking" />
      </div>
    </template>
    <div v-else class="empty">
      <p>No flights match these filters.</p>
      <button @click="clearFilters">Clear the filters</button>
    </div>
  </section>
</template>
