<script setup lang="ts">
import TaskBoard from './TaskBoard.vue'
</script>

<template>
  <header>
    <h1>Task board</h1>
  </header>
  <TaskBoard />
</template>
