<script setup lang="ts">
import { useSelector } from '@selfsame/vue'
import { USERS, session, signIn, signOut, switchUser } from './session.ts'
import TaskBoard from './TaskBoard.vue'

const state = useSelector(session)

function confirmSignOut(): void {
  if (confirm(`Sign out, and erase ${state.value.user}'s cards from this browser?`)) signOut()
}
</script>

<template>
  <header>
    <h1>{{ state.user ? `${state.user}'s tasks` : 'Task board' }}</h1>
    <template v-if="state.isLoaded">
      <button @click="switchUser">Switch user</button>
      <button @click="confirmSignOut">Sign out</button>
    </template>
    <p v-if="state.problem" role="alert">{{ state.problem }}</p>
  </header>
  <TaskBoard v-if="state.isLoaded" />
  <main v-else-if="!state.user" class="welcome">
    <h2>Who is here?</h2>
    <p>Each sample user has a board, kept in this browser. Open a second window to see it follow.</p>
    <button v-for="user in USERS" :key="user" class="primary" @click="signIn(user)">
      Continue as {{ user }}
    </button>
  </main>
</template>
