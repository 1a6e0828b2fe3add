import './ui/index.css';
import { notifyManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { startAsInstalled } from './shell/installed';
import { start } from './shell/start';
import { SettlingRange } from './state/stores/settledRange';

// Queries ask a worker or our own files, so being offline is no reason to wait and a failure none to retry.
const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: false, staleTime: Infinity, refetchOnWindowFocus: false },
    mutations: { networkMode: 'always' },
  },
});

// The default, a timer, lets a frame slip in between a result and its drawing.
notifyManager.setScheduler(queueMicrotask);

// Not a top-level await: code that `start` loads may import this chunk, and would wait for it for ever.
void start().finally(() => {
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <SettlingRange>
          <App />
        </SettlingRange>
      </QueryClientProvider>
    </StrictMode>,
  );
  startAsInstalled();
});
