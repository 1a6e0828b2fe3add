import { openAsNew } from '../store';

export function pickDesignFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = '.json,application/json';
  input.addEventListener('change', async () => {
    if (input.files?.[0]) openAsNew(JSON.parse(await input.files[0].text()));
  });
  input.click();
}
