// Runs before the first paint, so that a chosen theme shows without a flash. See state/stores/preferences.ts.
try {
  document.documentElement.dataset.theme = localStorage.getItem('schedule-designer:theme') ?? 'system';
} catch {
  // Storage is blocked, and the system's theme applies.
}
